package org.towerlog.app.features.counts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Request;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;

/** The place of one count at a site. */
public record Slot(LocalDate date, int hour, String section) {
  /** The slot that a request's path names, with the query's section. */
  public static Slot of(Request request, Site site) {
    return of(request, site, request.query().optional("section"));
  }

  public static Slot of(Request request, Site site, @Nullable String section) {
    int hour = request.path().whole("hour");
    Require.between("hour", hour, 0, 23);
    return new Slot(request.path().date("date"), hour, CountEntry.section(site, section));
  }

  public String key() {
    return Count.key(date, hour, section);
  }
}

package org.towerlog.app.features.sites;

import java.time.LocalDate;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.Records;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.TimelineEdit;

/** The season that is being counted on a day, or else the next to be. */
public final class CountingSeason {
  /** After this long without a record, what is set is meant for the next season. */
  private static final int QUIET_DAYS = 14;

  private CountingSeason() {}

  public static int on(Workspace workspace, Records records, Site site, LocalDate day) {
    int year = site.seasonOf(day);
    boolean over =
        counted(workspace, records, site, site.firstDay(year), year)
            && !counted(workspace, records, site, day.minusDays(QUIET_DAYS), year);
    return over ? year + 1 : year;
  }

  /** Starts a change of the site's timeline, made today. */
  public static TimelineEdit edit(Workspace workspace, Edit edit, Site site) {
    return new TimelineEdit(edit, site.id(), on(workspace, edit, site, workspace.today(site)));
  }

  private static boolean counted(
      Workspace workspace, Records records, Site site, LocalDate from, int year) {
    return workspace.collect(Feature::evidence).stream()
        .flatMap(kind -> records.firstDate(kind, site.id(), from).stream())
        .anyMatch(date -> site.seasonOf(date) <= year);
  }
}

package org.towerlog.app.escapement.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.site.Site;

/**
 * The direct days of seasons that were counted with Towerlog. Decades of hourly counts take seconds
 * to read and expand, so a past season's days are kept on disk until what they rest on changes.
 */
final class CountedSeasons {
  private record Key(SeasonKey season) {}

  private CountedSeasons() {}

  static List<PastSeason> of(Workspace workspace, Site site, String species) {
    int present = site.seasonOf(workspace.today(site));
    List<PastSeason> seasons = new ArrayList<>();
    for (int year : Years.counted(workspace, site)) {
      SeasonKey key = new SeasonKey(site, year, species);
      Supplier<PastSeason> estimate =
          () -> new PastSeason(year, DirectSeasons.of(workspace, key).directDays(), false);
      seasons.add(
          year >= present
              ? estimate.get()
              : workspace.cache().get(new Key(key), PastSeason.class, estimate));
    }
    return seasons;
  }
}

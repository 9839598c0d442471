package org.towerlog.app.escapement.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.platform.workspace.DiskCache;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Kind;
import org.towerlog.store.Store;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.timing.ModelChoice;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Dismissal;
import org.towerlog.store.tower.SignOff;

/**
 * The direct days of seasons that were counted with Towerlog. Decades of hourly counts take seconds
 * to read and expand, so a past season's days are kept on disk until its records change.
 */
final class CountedSeasons {
  /** Records that change all through a season, and that no other season's estimate rests on. */
  private static final Set<Kind<?>> NO_BEARING =
      Set.of(
          SignOff.KIND,
          Dismissal.KIND,
          Conditions.KIND,
          CrewMember.KIND,
          SisterDays.KIND,
          DailyHistory.KIND,
          ModelChoice.KIND);

  private record Key(SeasonKey season) {}

  private CountedSeasons() {}

  static List<PastSeason> of(Workspace workspace, Site site, String species) {
    Store store = workspace.store();
    List<Kind<?>> dated = workspace.collect(Feature::evidence);
    long settings =
        workspace.collect(Feature::kinds).stream()
            .filter(kind -> !dated.contains(kind) && !NO_BEARING.contains(kind))
            .mapToLong(kind -> store.stamp(kind, site.id()))
            .max()
            .orElse(0);
    int present = site.seasonOf(workspace.today(site));
    List<PastSeason> seasons = new ArrayList<>();
    for (int year : Years.counted(workspace, site)) {
      SeasonKey key = new SeasonKey(site, year, species);
      long stamp =
          Math.max(settings, store.stamp(site.id(), site.firstDay(year), site.lastDay(year)));
      seasons.add(
          year >= present
              ? estimate(workspace, key)
              : workspace.cache().get(new Key(key), stamp, () -> fromDisk(workspace, key, stamp)));
    }
    return seasons;
  }

  private static PastSeason fromDisk(Workspace workspace, SeasonKey key, long stamp) {
    // A stamp can repeat after a restore; the hash of the revision that it numbers cannot.
    String latest =
        workspace
            .store()
            .database()
            .read(
                sql ->
                    sql.first(
                        "SELECT id FROM revision WHERE seq = ?", row -> row.getString(1), stamp))
            .orElse("");
    return new DiskCache(workspace.folder())
        .get(
            PastSeason.class,
            List.of(key.site().id(), key.year() + "/" + key.species(), stamp + "/" + latest),
            () -> estimate(workspace, key));
  }

  private static PastSeason estimate(Workspace workspace, SeasonKey key) {
    return new PastSeason(key.year(), DirectSeasons.of(workspace, key).directDays(), false);
  }
}

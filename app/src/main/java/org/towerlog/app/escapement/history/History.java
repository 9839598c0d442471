package org.towerlog.app.escapement.history;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;

/** Every season that is known of a species at a site, whether imported or counted. */
public final class History {
  private record Imported(String site) {}

  private record Merged(Site site, String species) {}

  private History() {}

  /** The seasons in order. A year that is known both ways comes from the way with more days. */
  public static NavigableMap<Integer, PastSeason> of(
      Workspace workspace, Site site, String species) {

    return workspace.cache().get(new Merged(site, species), () -> merge(workspace, site, species));
  }

  /** The direct days of all seasons together. */
  public static DirectDays days(Workspace workspace, Site site, String species) {
    return DirectDays.of(
        of(workspace, site, species).values().stream()
            .flatMap(season -> season.days().stream())
            .toList());
  }

  /** All that is known at the site and its sister, in every year. */
  public static Passage passage(Workspace workspace, Site site, String species) {
    return new Passage(days(workspace, site, species), SisterRiver.days(workspace, site, species));
  }

  private static NavigableMap<Integer, PastSeason> merge(
      Workspace workspace, Site site, String species) {
    Store store = workspace.store();
    List<Stored<DailyHistory>> sheets =
        workspace
            .cache()
            .get(new Imported(site.id()), () -> store.all(DailyHistory.KIND, site.id()));

    NavigableMap<Integer, PastSeason> seasons = new TreeMap<>();
    Stream.concat(
            sheets.stream()
                .map(Stored::value)
                .filter(sheet -> sheet.species().equals(species))
                .map(PastSeason::of),
            CountedSeasons.of(workspace, site, species).stream())
        .filter(season -> !season.days().isEmpty())
        .forEach(
            season ->
                seasons.merge(
                    season.year(),
                    season,
                    (imported, counted) ->
                        counted.days().size() >= imported.days().size() ? counted : imported));
    return Collections.unmodifiableNavigableMap(seasons);
  }
}

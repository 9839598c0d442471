package org.towerlog.app.features.surveys;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.surveys.AnnualEscapement.Source;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Shortfall;
import org.towerlog.store.Records;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.AnnualEstimate;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.ui.Words;

/**
 * A site's escapements and ages over the years. A year takes the first of: an estimate that was
 * entered; the site's own season, counted or imported, if finished and reportable; the highest of
 * its minimums.
 */
public final class LongSeries {
  private LongSeries() {}

  /** The years that have an escapement or a minimum, in order. */
  public static List<AnnualEscapement> escapements(Workspace workspace, Site site, String species) {
    return years(workspace, site).stream()
        .flatMap(year -> escapement(workspace, new SeasonKey(site, year, species)).stream())
        .toList();
  }

  public static Optional<AnnualEscapement> escapement(Workspace workspace, SeasonKey season) {
    Optional<AnnualEscapement> entered = entered(workspace.store(), season);
    if (entered.filter(AnnualEscapement::whole).isPresent()) {
      return entered;
    }
    Optional<AnnualEscapement> counted = counted(workspace, season);
    if (counted.filter(AnnualEscapement::whole).isPresent()) {
      return counted;
    }
    return Stream.of(entered, counted, boat(workspace.store(), season))
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(AnnualEscapement::fish));
  }

  /** The years that have carcasses, in order. {@code byAge()} of each gives its ages. */
  public static List<SeasonSample> samples(Workspace workspace, Site site, String species) {
    return Carcasses.years(workspace.store(), site).stream()
        .flatMap(year -> SeasonSample.of(workspace, new SeasonKey(site, year, species)).stream())
        .toList();
  }

  /** The years that have anything of the long series, or carcasses, of any species. */
  public static SortedSet<Integer> years(Workspace workspace, Site site) {
    Store store = workspace.store();
    SortedSet<Integer> years = new TreeSet<>(Years.known(workspace, site));
    years.addAll(Carcasses.years(store, site));
    store.periods(AnnualEstimate.KIND, site.id()).forEach(year -> years.add(Integer.valueOf(year)));
    Stream.of(BoatSurvey.KIND, AerialCount.KIND)
        .flatMap(kind -> store.periods(kind, site.id()).stream())
        .forEach(date -> years.add(site.seasonOf(LocalDate.parse(date))));
    return years;
  }

  private static Optional<AnnualEscapement> entered(Records records, SeasonKey season) {
    String key = AnnualEstimate.key(season.year(), season.species());
    return records
        .find(AnnualEstimate.KIND, season.site().id(), key)
        .map(Stored::value)
        .map(
            e ->
                AnnualEscapement.of(
                    season,
                    new Estimate(e.estimate(), e.se() == null ? null : e.se() * e.se()),
                    e.method(),
                    Source.ENTERED,
                    e.minimum()));
  }

  /** The season's own figure and verdict, whether it was counted or imported. */
  private static Optional<AnnualEscapement> counted(Workspace workspace, SeasonKey season) {
    if (!Years.known(workspace, season.site()).contains(season.year())) {
      return Optional.empty();
    }
    Escapement escapement = Seasons.best(workspace, season);
    Verdict verdict = escapement.verdict();
    Estimate estimate = escapement.total().estimate();
    if (estimate == null) {
      return Optional.empty();
    }
    boolean floor = verdict.claim().has(Shortfall.TOO_MUCH_MODELLED);
    String methods =
        escapement.total().fishByMethod().keySet().stream()
            .filter(method -> method.direct() || !floor)
            .map(method -> method == Method.TOWER_ONE_SHIFT ? Method.TOWER : method)
            .distinct()
            .map(method -> SeasonCharts.label(method).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    boolean imported = verdict.imported();
    return Optional.of(
        new AnnualEscapement(
            season.year(),
            // The variance of an imported year covers only its filled days.
            imported ? new Estimate(estimate.value(), null) : estimate,
            imported ? null : verdict.interval(),
            (imported ? "Imported days" : Words.name(methods))
                + (verdict.running() ? " (so far)" : ""),
            imported ? Source.HISTORY : Source.SEASON,
            verdict.whole() ? null : verdict.fish(),
            verdict.goal()));
  }

  /** Surveys of one season see the same fish, so the highest stands, and they are never added. */
  private static Optional<AnnualEscapement> boat(Records records, SeasonKey season) {
    return Surveys.boat(records, season).stream()
        .map(survey -> (double) survey.value().minimum())
        .max(Comparator.naturalOrder())
        .map(
            fish ->
                AnnualEscapement.of(
                    season, new Estimate(fish, null), "Boat survey", Source.BOAT, true));
  }
}

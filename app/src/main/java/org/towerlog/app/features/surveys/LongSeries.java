package org.towerlog.app.features.surveys;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.surveys.AnnualEscapement.Source;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Total;
import org.towerlog.store.Records;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.surveys.AerialCount;
import org.towerlog.store.surveys.AnnualEstimate;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.ui.Words;

/**
 * A site's escapements and ages over the years. A year takes the first of: an estimate that was
 * entered; the site's own season, if finished and reportable; the highest of its minimums.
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
    return Stream.of(
            entered, counted, boat(workspace.store(), season), history(workspace.store(), season))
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
    SortedSet<Integer> years = new TreeSet<>(Years.counted(workspace, site));
    years.addAll(Carcasses.years(store, site));
    Stream.of(AnnualEstimate.KIND, DailyHistory.KIND)
        .flatMap(kind -> store.periods(kind, site.id()).stream())
        .forEach(year -> years.add(Integer.valueOf(year)));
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
                new AnnualEscapement(
                    e.year(),
                    new Estimate(e.estimate(), e.se() == null ? null : e.se() * e.se()),
                    e.method(),
                    Source.ENTERED,
                    e.minimum() ? e.estimate() : null));
  }

  private static Optional<AnnualEscapement> counted(Workspace workspace, SeasonKey season) {
    if (!Years.counted(workspace, season.site()).contains(season.year())) {
      return Optional.empty();
    }
    Escapement escapement = Seasons.best(workspace, season);
    Total total = escapement.total();
    Estimate estimate = total.estimate();
    if (estimate == null) {
      return Optional.empty();
    }
    String methods =
        total.fishByMethod().keySet().stream()
            .filter(method -> method.direct() || total.reportable())
            .map(method -> method == Method.TOWER_ONE_SHIFT ? Method.TOWER : method)
            .distinct()
            .map(method -> SeasonCharts.label(method).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    Double minimum = null;
    if (!total.reportable()) {
      minimum = Objects.requireNonNullElse(total.countedMinimum(), 0.0);
    } else if (escapement.running()) {
      minimum = estimate.value();
    }
    String method = Words.name(methods) + (escapement.running() ? " (so far)" : "");
    return Optional.of(
        new AnnualEscapement(
            season.year(), estimate, total.interval90(), method, Source.SEASON, minimum));
  }

  /** Nothing says whether a sheet of history covers the whole run, so its sum is a minimum. */
  private static Optional<AnnualEscapement> history(Records records, SeasonKey season) {
    return records
        .find(
            DailyHistory.KIND,
            season.site().id(),
            DailyHistory.key(season.year(), season.species()))
        .map(
            sheet ->
                sheet.value().days().values().stream()
                    .mapToDouble(DailyHistory.PastDay::fish)
                    .sum())
        .filter(fish -> fish > 0)
        .map(
            fish ->
                new AnnualEscapement(
                    season.year(),
                    new Estimate(fish, null),
                    "Sum of imported days",
                    Source.HISTORY,
                    fish));
  }

  /** Surveys of one season see the same fish, so the highest stands, and they are never added. */
  private static Optional<AnnualEscapement> boat(Records records, SeasonKey season) {
    return Surveys.boat(records, season).stream()
        .map(survey -> (double) survey.value().minimum())
        .max(Comparator.naturalOrder())
        .map(
            fish ->
                new AnnualEscapement(
                    season.year(), new Estimate(fish, null), "Boat survey", Source.BOAT, fish));
  }
}

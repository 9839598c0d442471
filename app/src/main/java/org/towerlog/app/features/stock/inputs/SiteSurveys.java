package org.towerlog.app.features.stock.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.sonar.Carcasses;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.features.surveys.SeasonSample;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.composition.Composition;
import org.towerlog.estimates.composition.Group;
import org.towerlog.estimates.composition.Sex;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.estimates.stock.catchage.Survey;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.stock.EscapementAges;
import org.towerlog.store.surveys.AerialCount;

/** A site's long series, carcass samples and aerial counts, in the form that the analyses take. */
final class SiteSurveys {
  /** Fewer aged fish than this say less of a year than the other years do. */
  private static final int FEWEST_AGED = 20;

  private SiteSurveys() {}

  /**
   * The years whose whole escapement is known. Those that have only a minimum go into the notes.
   */
  static Escapements escapements(
      Workspace workspace, Site site, String species, List<String> notes) {
    Map<Integer, Composition> samples = new HashMap<>();
    for (int year : Carcasses.years(workspace.store(), site)) {
      SeasonSample.of(workspace, new SeasonKey(site, year, species))
          .ifPresent(sample -> samples.put(year, sample.composition()));
    }
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    Map<Integer, Double> cvs = new TreeMap<>();
    Map<Integer, Double> females = new TreeMap<>();
    Map<Integer, Map<Integer, Double>> imported =
        workspace.store().all(EscapementAges.KIND, site.id()).stream()
            .map(Stored::value)
            .filter(ages -> ages.species().equals(species))
            .collect(Collectors.toMap(EscapementAges::year, EscapementAges::shares));
    List<Integer> minimums = new ArrayList<>();
    for (AnnualEscapement annual : LongSeries.escapements(workspace, site, species)) {
      if (!annual.whole() || annual.fish() < 0) {
        minimums.add(annual.year());
        continue;
      }
      Composition sample = samples.get(annual.year());
      Map<Integer, Double> shares =
          imported.getOrDefault(annual.year(), sample == null ? Map.of() : ageShares(sample));
      years.put(annual.year(), FishYear.ofShares(annual.fish(), shares, !shares.isEmpty()));
      Double se = annual.se();
      if (se != null && annual.fish() > 0) {
        cvs.put(annual.year(), se / annual.fish());
      }
      Estimate share =
          sample == null || sample.all().fish() < FEWEST_AGED
              ? null
              : sample.sex(Sex.FEMALE).share();
      if (share != null) {
        females.put(annual.year(), share.value());
      }
    }
    if (!minimums.isEmpty()) {
      notes.add(
          "The escapement is only a minimum in "
              + YearList.of(minimums)
              + ", and is left out there.");
    }
    return new Escapements(
        FishTables.withEveryAge(new FishSeries("escapement", years)), cvs, females);
  }

  /** Each year's highest complete count, weighted by the mean grade of its complete surveys. */
  static SortedMap<Integer, Survey> index(Records records, Site site, String species) {
    SortedMap<Integer, Survey> index = new TreeMap<>();
    records.all(AerialCount.KIND, site.id()).stream()
        .map(Stored::value)
        .filter(
            count ->
                count.species().equals(species) && count.grade() != AerialCount.Grade.INCOMPLETE)
        .collect(Collectors.groupingBy(count -> site.seasonOf(count.date())))
        .forEach(
            (year, counts) ->
                index.put(
                    year,
                    Survey.graded(
                        counts.stream().mapToInt(AerialCount::fish).max().orElseThrow(),
                        counts.stream()
                            .mapToInt(count -> grade(count.grade()))
                            .average()
                            .orElseThrow())));
    return index;
  }

  private static int grade(AerialCount.Grade grade) {
    return switch (grade) {
      case EXCELLENT -> 1;
      case GOOD -> 2;
      case FAIR -> 3;
      case POOR -> 4;
      case INCOMPLETE -> 5;
    };
  }

  private static Map<Integer, Double> ageShares(Composition sample) {
    Map<Integer, Double> shares = new TreeMap<>();
    if (sample.aged().fish() >= FEWEST_AGED) {
      for (Group group : sample.byAge()) {
        shares.merge(
            Objects.requireNonNull(group.age()).years(),
            Objects.requireNonNull(group.share()).value(),
            Double::sum);
      }
    }
    return shares;
  }
}

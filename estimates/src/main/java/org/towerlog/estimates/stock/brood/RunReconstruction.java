package org.towerlog.estimates.stock.brood;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;

/** A stock's whole run by year and age, before any fishery took from it. */
public final class RunReconstruction {
  private RunReconstruction() {}

  /**
   * Run = escapement + the sum over fisheries of share x harvest, age by age (Evenson 2002; Clark
   * and Sandone 2001).
   *
   * <p>An escapement that was not aged takes the mean composition of the other years, and a harvest
   * that was not aged takes that year's escapement composition. A year that a fishery does not list
   * is unknown, and so is left out of the run.
   */
  public static FishSeries of(FishSeries escapement, List<FishSeries> harvests, Scenario scenario) {
    if (escapement.ages().isEmpty()) {
      throw new CannotEstimate(
          "No year of the escapement has an age composition, so its fish cannot be traced to their broods.");
    }

    FishSeries spawners = escapement.withMeanAges();
    List<FishSeries> parts = new ArrayList<>(List.of(spawners));
    SortedSet<Integer> ages = escapement.ages();
    for (FishSeries harvest : scenario.apply(harvests)) {
      parts.add(harvest.withAgesOf(spawners));
      ages.addAll(harvest.ages());
    }
    SortedMap<Integer, FishYear> run = new TreeMap<>();
    escapement
        .years()
        .forEach(
            (year, fish) -> {
              if (parts.stream().allMatch(part -> part.years().containsKey(year))) {
                run.put(year, sum(parts, year, ages, fish.sampled()));
              }
            });
    return new FishSeries(scenario.name(), run);
  }

  /**
   * Run = the first fishery's catch / a constant exploitation rate, split by the age composition of
   * all the catches together (Savereide 2001). It needs no escapement, and is only as good as the
   * rate.
   */
  public static FishSeries atRate(List<FishSeries> harvests, double exploitation) {
    if (!(exploitation > 0 && exploitation <= 1)) {
      throw new CannotEstimate(
          "An exploitation rate must be above 0 and at most 1, not " + exploitation + ".");
    }
    FishSeries first = harvests.get(0).withMeanAges();
    if (first.ages().isEmpty()) {
      throw new CannotEstimate(
          "No year of the "
              + first.name()
              + " catch was aged, so its fish cannot be traced to their broods.");
    }
    List<FishSeries> parts =
        harvests.stream().map(h -> h.withMeanAges().withAgesOf(first)).toList();
    SortedSet<Integer> ages = new TreeSet<>();
    harvests.forEach(harvest -> ages.addAll(harvest.ages()));
    SortedMap<Integer, FishYear> run = new TreeMap<>();
    first
        .years()
        .forEach(
            (year, main) -> {
              FishYear pooled = sum(parts, year, ages, main.sampled());
              run.put(
                  year,
                  FishYear.ofShares(main.total() / exploitation, pooled.shares(), main.sampled()));
            });
    return new FishSeries("run", run);
  }

  private static FishYear sum(
      List<FishSeries> parts, int year, Set<Integer> ages, boolean sampled) {
    double total = 0;
    SortedMap<Integer, Double> byAge = new TreeMap<>();
    ages.forEach(age -> byAge.put(age, 0.0));
    for (FishSeries part : parts) {
      FishYear fish = part.years().get(year);
      total += fish == null ? 0 : fish.total();
      for (int age : ages) {
        Double atAge = part.at(year, age);
        byAge.computeIfPresent(age, (a, sum) -> atAge == null ? null : sum + atAge);
      }
    }
    return new FishYear(total, byAge, sampled);
  }
}

package org.towerlog.estimates.stock;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An escapement, a fishery's harvest or a whole run, by calendar year and age.
 *
 * <p>An age that no year lists does not occur in these fish. An age that only some years list is
 * unknown in the others.
 */
public record FishSeries(String name, SortedMap<Integer, FishYear> years) {
  public FishSeries {
    years = Collections.unmodifiableSortedMap(new TreeMap<>(years));
  }

  /** Every age that any year lists. */
  public SortedSet<Integer> ages() {
    SortedSet<Integer> ages = new TreeSet<>();
    years.values().forEach(year -> ages.addAll(year.byAge().keySet()));
    return ages;
  }

  /** Each year's total. */
  public SortedMap<Integer, Double> totals() {
    SortedMap<Integer, Double> totals = new TreeMap<>();
    years.forEach((year, fish) -> totals.put(year, fish.total()));
    return totals;
  }

  /** The fish of one age in one year, or null when that is unknown. */
  public @Nullable Double at(int year, int age) {
    FishYear fish = years.get(year);
    if (fish == null || !fish.aged()) {
      return null;
    }
    Double listed = fish.byAge().get(age);
    if (listed == null && (fish.total() == 0 || !ages().contains(age))) {
      return 0.0;
    }
    return listed;
  }

  /** The mean age composition of the sampled years that list every age; empty if none does. */
  public SortedMap<Integer, Double> meanShares() {
    Set<Integer> ages = ages();
    List<FishYear> whole =
        years.values().stream()
            .filter(y -> y.sampled() && y.total() > 0 && y.byAge().keySet().equals(ages))
            .toList();
    SortedMap<Integer, Double> mean = new TreeMap<>();
    for (FishYear year : whole) {
      year.shares().forEach((age, share) -> mean.merge(age, share / whole.size(), Double::sum));
    }
    return mean;
  }

  /** The same fish, with each unaged year split by the mean composition of the sampled years. */
  public FishSeries withMeanAges() {
    SortedMap<Integer, Double> mean = meanShares();
    return withAges(year -> mean);
  }

  /** The same fish, with each unaged year split as another series is in that year. */
  public FishSeries withAgesOf(FishSeries other) {
    return withAges(year -> other.years.getOrDefault(year, FishYear.unaged(0)).shares());
  }

  /** A share of these fish. */
  public FishSeries times(double share) {
    SortedMap<Integer, FishYear> scaled = new TreeMap<>(years);
    scaled.replaceAll((year, fish) -> fish.times(share));
    return new FishSeries(name, scaled);
  }

  /** The years up to and including one. */
  public FishSeries through(int lastYear) {
    return new FishSeries(name, years.headMap(lastYear + 1));
  }

  private FishSeries withAges(IntFunction<Map<Integer, Double>> shares) {
    SortedMap<Integer, FishYear> filled = new TreeMap<>(years);
    filled.replaceAll(
        (year, fish) ->
            fish.aged() ? fish : FishYear.ofShares(fish.total(), shares.apply(year), false));
    return new FishSeries(name, filled);
  }
}

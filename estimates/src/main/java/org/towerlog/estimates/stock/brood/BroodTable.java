package org.towerlog.estimates.stock.brood;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.SpawnerRecruit;

/** A run regrouped by brood: fish of age k in year t were spawned in year t - k. */
public record BroodTable(SortedSet<Integer> ages, List<Brood> broods) {
  private static final int FEWEST_REFERENCE_BROODS = 3;

  public BroodTable {
    ages = Collections.unmodifiableSortedSet(new TreeSet<>(ages));
    broods = List.copyOf(broods);
  }

  /** Every brood of which some age is known, with missing ages filled in where that is allowed. */
  public static BroodTable of(FishSeries run, Extrapolation extrapolation) {
    SortedSet<Integer> ages = run.ages();
    SortedMap<Integer, SortedMap<Integer, Double>> returns = new TreeMap<>();
    for (int year : run.years().keySet()) {
      for (int age : ages) {
        Double fish = run.at(year, age);
        if (fish != null) {
          returns.computeIfAbsent(year - age, brood -> new TreeMap<>()).put(age, fish);
        }
      }
    }
    List<Brood> broods = new ArrayList<>();
    returns.forEach(
        (year, observed) -> {
          Brood.Status status =
              observed.size() == ages.size() ? Brood.Status.COMPLETE : Brood.Status.INCOMPLETE;
          broods.add(new Brood(year, status, observed, new TreeMap<>()));
        });
    List<Brood> complete =
        broods.stream()
            .filter(brood -> brood.status() == Brood.Status.COMPLETE && brood.observedTotal() > 0)
            .toList();
    if (!complete.isEmpty() && extrapolation.limit() > 0) {
      broods.replaceAll(brood -> extrapolate(brood, complete, run, extrapolation));
    }
    return new BroodTable(ages, broods);
  }

  /** The broods that have both a total return and a known number of spawners. */
  public List<SpawnerRecruit> against(Map<Integer, Double> spawners) {
    List<SpawnerRecruit> pairs = new ArrayList<>();
    for (Brood brood : broods) {
      Double parents = spawners.get(brood.year());
      Double recruits = brood.recruits();
      if (parents != null && recruits != null) {
        pairs.add(new SpawnerRecruit(brood.year(), parents, recruits));
      }
    }
    return pairs;
  }

  private static Brood extrapolate(
      Brood brood, List<Brood> complete, FishSeries run, Extrapolation extrapolation) {
    SortedSet<Integer> missing = run.ages();
    missing.removeAll(brood.observed().keySet());
    if (missing.isEmpty()) {
      return brood;
    }
    List<Brood> reference = reference(complete, brood, missing.size());
    double missingShare = missing.stream().mapToDouble(age -> meanShare(reference, age)).sum();
    if (missingShare > extrapolation.limit()) {
      return brood;
    }
    SortedMap<Integer, Double> filled = new TreeMap<>();
    for (int age : missing) {
      filled.put(
          age,
          switch (extrapolation.basis()) {
            case BROOD_SHARE ->
                brood.observedTotal() / (1 - missingShare) * meanShare(reference, age);
            case MEAN_RUN -> meanRun(run, age);
          });
    }
    return new Brood(brood.year(), Brood.Status.EXTRAPOLATED, brood.observed(), filled);
  }

  /**
   * The broods whose shares stand in. For a brood that is still returning, Evenson's equation 5
   * leaves out the latest complete brood for each missing age after the first.
   */
  private static List<Brood> reference(List<Brood> complete, Brood brood, int missingAges) {
    int kept = complete.size() - (missingAges - 1);
    boolean stillReturning = brood.year() > complete.get(complete.size() - 1).year();
    return stillReturning && kept >= FEWEST_REFERENCE_BROODS ? complete.subList(0, kept) : complete;
  }

  private static double meanShare(List<Brood> broods, int age) {
    return broods.stream()
        .mapToDouble(brood -> brood.observed().getOrDefault(age, 0.0) / brood.observedTotal())
        .average()
        .orElseThrow();
  }

  private static double meanRun(FishSeries run, int age) {
    return run.years().keySet().stream()
        .map(year -> run.at(year, age))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }
}

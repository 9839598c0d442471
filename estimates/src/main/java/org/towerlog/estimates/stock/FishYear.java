package org.towerlog.estimates.stock;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One year of an escapement or a harvest.
 *
 * @param byAge fish by total age; an age that is absent is unknown
 * @param sampled whether the ages come from a sample of these fish, and not from other years or
 *     other fish
 */
public record FishYear(double total, SortedMap<Integer, Double> byAge, boolean sampled) {
  public FishYear {
    byAge = Collections.unmodifiableSortedMap(new TreeMap<>(byAge));
    requireCount(total);
    byAge.values().forEach(FishYear::requireCount);
  }

  /** A total of which no fish was aged. */
  public static FishYear unaged(double total) {
    return new FishYear(total, new TreeMap<>(), false);
  }

  /** Sampled fish by age, whose sum is the total. */
  public static FishYear ofAges(Map<Integer, Double> fish) {
    SortedMap<Integer, Double> byAge = new TreeMap<>(fish);
    return new FishYear(sum(byAge), byAge, true);
  }

  /** A total split by an age composition. The shares are used as given, without rescaling. */
  public static FishYear ofShares(double total, Map<Integer, Double> shares, boolean sampled) {
    SortedMap<Integer, Double> byAge = new TreeMap<>();
    shares.forEach((age, share) -> byAge.put(age, total * share));
    return new FishYear(total, byAge, sampled);
  }

  /** Whether the total is split by age. A total of none needs no splitting. */
  public boolean aged() {
    return !byAge.isEmpty() || total == 0;
  }

  /** The fish of all known ages together. */
  public double agedFish() {
    return sum(byAge);
  }

  /** Each known age's share of the total, or nothing when there were no fish. */
  public SortedMap<Integer, Double> shares() {
    SortedMap<Integer, Double> shares = new TreeMap<>();
    if (total > 0) {
      byAge.forEach((age, fish) -> shares.put(age, fish / total));
    }
    return shares;
  }

  FishYear times(double share) {
    SortedMap<Integer, Double> scaled = new TreeMap<>(byAge);
    scaled.replaceAll((age, fish) -> fish * share);
    return new FishYear(total * share, scaled, sampled);
  }

  private static double sum(Map<Integer, Double> fish) {
    return fish.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static void requireCount(double fish) {
    if (!(fish >= 0 && Double.isFinite(fish))) {
      throw new IllegalArgumentException("A number of fish must be zero or more, not " + fish);
    }
  }
}

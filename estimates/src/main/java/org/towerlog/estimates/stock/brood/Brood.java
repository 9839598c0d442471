package org.towerlog.estimates.stock.brood;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What came back from one year's spawners.
 *
 * @param observed returns by total age, for the ages whose run is known
 * @param extrapolated returns by total age, for the ages filled in from other broods
 */
public record Brood(
    int year,
    Status status,
    SortedMap<Integer, Double> observed,
    SortedMap<Integer, Double> extrapolated) {

  public enum Status {
    COMPLETE,
    EXTRAPOLATED,
    /** Too much is unknown to give a total. */
    INCOMPLETE
  }

  public Brood {
    observed = Collections.unmodifiableSortedMap(new TreeMap<>(observed));
    extrapolated = Collections.unmodifiableSortedMap(new TreeMap<>(extrapolated));
  }

  /** The observed and the extrapolated returns together. */
  public SortedMap<Integer, Double> byAge() {
    SortedMap<Integer, Double> all = new TreeMap<>(observed);
    all.putAll(extrapolated);
    return all;
  }

  /** The returns seen so far. */
  public double observedTotal() {
    return observed.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The whole return, or null for an incomplete brood. */
  public @Nullable Double recruits() {
    if (status == Status.INCOMPLETE) {
      return null;
    }
    return observedTotal() + extrapolated.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}

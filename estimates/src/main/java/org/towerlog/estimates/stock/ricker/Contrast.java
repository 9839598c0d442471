package org.towerlog.estimates.stock.ricker;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.stock.SpawnerRecruit;

/**
 * Whether the escapements vary enough, and are measured well enough, to show a curve.
 *
 * @param ratio the largest escapement over the smallest. Under 4 is poor and over 8 is good (Clark
 *     and Sandone 2001, after the Chinook Technical Committee)
 * @param logVariance the sample variance of ln S
 * @param measurementVariance the part of that which is error in measuring S: the mean CV^2, or null
 *     when no brood year has a CV
 */
public record Contrast(double ratio, double logVariance, @Nullable Double measurementVariance) {

  /** From the fitted broods, and the CVs of their escapements by year. */
  public static Contrast of(List<SpawnerRecruit> broods, Map<Integer, Double> cvs) {
    double[] spawners = broods.stream().mapToDouble(SpawnerRecruit::spawners).toArray();
    OptionalDouble measurement =
        broods.stream()
            .map(brood -> cvs.get(brood.broodYear()))
            .filter(Objects::nonNull)
            .mapToDouble(cv -> cv * cv)
            .average();
    return new Contrast(
        StatUtils.max(spawners) / StatUtils.min(spawners),
        StatUtils.variance(Arrays.stream(spawners).map(StrictMath::log).toArray()),
        measurement.isPresent() ? measurement.getAsDouble() : null);
  }

  /** Measurement error's share of the variance of ln S, or null when it is unknown. */
  public @Nullable Double measurementShare() {
    return measurementVariance == null ? null : measurementVariance / logVariance;
  }
}

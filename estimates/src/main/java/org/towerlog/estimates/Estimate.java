package org.towerlog.estimates;

import org.jspecify.annotations.Nullable;

/**
 * A number of fish with its variance.
 *
 * @param variance null when it is unknown, which is not the same as zero
 */
public record Estimate(double value, @Nullable Double variance) {
  /** The standard errors on each side of a normal 90% interval. */
  public static final double Z90 = 1.6448536269514722;

  /** Likewise for 95%. */
  public static final double Z95 = 1.959963984540054;

  public Estimate {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("An estimate must be finite, not " + value);
    }
    if (variance != null && !(variance >= 0 && Double.isFinite(variance))) {
      throw new IllegalArgumentException("A variance must be zero or more, not " + variance);
    }
  }

  /** An estimate whose SE is {@code cv * abs(value)}, or unknown when the CV is. */
  public static Estimate withCv(double value, @Nullable Double cv) {
    return new Estimate(value, cv == null ? null : (cv * value) * (cv * value));
  }

  public @Nullable Double se() {
    return variance == null ? null : Math.sqrt(variance);
  }

  /** The normal 90% interval, or null when the variance is unknown. */
  public @Nullable Interval interval90() {
    Double se = se();
    return se == null ? null : new Interval(value - Z90 * se, value + Z90 * se);
  }
}

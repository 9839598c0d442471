package org.towerlog.estimates.stock.catchage;

import org.jspecify.annotations.Nullable;

/** The name of one figure that a fit estimates. Parts that do not apply to its kind are null. */
public record Quantity(
    Kind kind, @Nullable String fishery, @Nullable Integer year, @Nullable Integer age) {
  public enum Kind {
    ALPHA,
    BETA,
    GAMMA,
    S_MSY,
    RETURN_AT_MSY,
    YIELD_AT_MSY,
    EXPLOITATION_AT_MSY,
    PEAK_SPAWNERS,
    PEAK_RETURN,
    /** The run of a year after the data end. */
    FORECAST,
    /** The share of a brood that returns at an age. With a year, that brood's own share. */
    MATURITY,
    SELECTIVITY,
    EXPLOITATION,
    BROOD_RETURN,
    RUN,
    CATCH,
    ESCAPEMENT,
    INDEX
  }

  public static Quantity of(Kind kind) {
    return new Quantity(kind, null, null, null);
  }

  public static Quantity of(Kind kind, int year) {
    return new Quantity(kind, null, year, null);
  }
}

package org.towerlog.estimates.timing.remainder;

/** A preseason forecast of the escapement: its median and its 90% interval. */
public record Forecast(double estimate, double lower90, double upper90) {
  public Forecast {
    if (!(0 <= lower90 && lower90 < estimate && estimate < upper90 && Double.isFinite(upper90))) {
      throw new IllegalArgumentException("A forecast must lie inside its interval, above zero");
    }
  }
}

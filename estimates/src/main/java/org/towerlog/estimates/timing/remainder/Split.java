package org.towerlog.estimates.timing.remainder;

import org.apache.commons.math3.util.FastMath;

/**
 * A run's fish, divided by what this season knows of each day.
 *
 * @param counted on the days that have a direct estimate
 * @param recent the same, fading with each day before the last
 * @param between on the days between them that are filled in some other way
 * @param rest on the days that are asked for
 */
record Split(double counted, double recent, double between, double rest) {
  /** Shares of the total that are added before a log is taken, so that a zero is not extreme. */
  static final double REST_FLOOR = 0.015;

  private static final double COUNTED_FLOOR = 0.005;
  private static final double RECENT_FLOOR = 0.002;

  /** The log of a number of fish, as the outlook is judged. */
  static double size(double fish) {
    return FastMath.log(fish + 10);
  }

  double total() {
    return counted + between + rest;
  }

  Split withRest(double fish) {
    return new Split(counted, recent, between, fish);
  }

  double logRest() {
    return log(rest, REST_FLOOR);
  }

  /** The inverse of {@link #logRest}. */
  double restAt(double logRest) {
    return Math.max(
        0, (FastMath.exp(logRest) - 1 - REST_FLOOR * (counted + between)) / (1 + REST_FLOOR));
  }

  /** How far along the run is, whatever its size. */
  double passedRatio() {
    return log(counted, COUNTED_FLOOR) - logRest();
  }

  /** How strongly it is running for what is left, whatever its size. */
  double recentRatio() {
    return log(recent, RECENT_FLOOR) - logRest();
  }

  private double log(double fish, double floor) {
    return FastMath.log(fish + floor * total() + 1);
  }
}

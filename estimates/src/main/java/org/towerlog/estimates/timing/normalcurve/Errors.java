package org.towerlog.estimates.timing.normalcurve;

import org.apache.commons.math3.util.FastMath;

/**
 * How counts scatter about the curve: SD = a + q * mean, and correlation phi to the power of the
 * steps between two counts.
 */
public record Errors(double a, double q, double phi) {
  /** Without a floor, one count that lies on the curve makes the likelihood infinite. */
  private static final double SMALLEST_A = 0.5;

  private static final double LARGEST_PHI = 0.98;

  /** From three unbounded numbers, chosen so that each bound can be reached. */
  static Errors at(double[] point, int first) {
    double sine = FastMath.sin(point[first + 2]);
    return new Errors(
        SMALLEST_A + point[first] * point[first],
        point[first + 1] * point[first + 1],
        LARGEST_PHI * sine);
  }

  double sd(double mean) {
    return a + q * mean;
  }

  double correlation(int steps) {
    return steps == 1 ? phi : FastMath.pow(phi, steps);
  }
}

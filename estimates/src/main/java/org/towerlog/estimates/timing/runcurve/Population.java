package org.towerlog.estimates.timing.runcurve;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/**
 * The distribution over years of a curve's location or width: normal, and cut off below a floor.
 */
public record Population(double mean, double sd, double floor) {
  private static final double MEAN_PRIOR_VARIANCE = 1000;
  private static final double LARGEST_SD = 100;

  /** The log density but for the part that does not depend on the value. */
  double kernel(double value) {
    double u = (value - mean) / sd;
    return value > floor ? -u * u / 2 : Double.NEGATIVE_INFINITY;
  }

  /** The part left out of {@link #kernel}. */
  double logConstant() {
    return -FastMath.log(sd) - Truncated.logCdf((mean - floor) / sd);
  }

  double draw(RandomGenerator random) {
    return Truncated.draw(mean, sd, floor, random);
  }

  /** The log posterior of the mean and of the log of the SD, given the years' values. */
  double logPosterior(double priorMean, double[] values) {
    if (!(mean > floor && sd < LARGEST_SD)) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum =
        FastMath.log(sd) - (mean - priorMean) * (mean - priorMean) / (2 * MEAN_PRIOR_VARIANCE);
    for (double value : values) {
      sum += kernel(value);
    }
    return sum + values.length * logConstant();
  }
}

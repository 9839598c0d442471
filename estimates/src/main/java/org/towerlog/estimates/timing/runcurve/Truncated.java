package org.towerlog.estimates.timing.runcurve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.CannotEstimate;

/** The normal distribution cut off below. */
final class Truncated {
  private static final double STEP = 1.0 / 32;
  private static final double REACH = 8;

  /** Erf is slow, and a chain needs it millions of times; this spline is within 1e-7 of it. */
  private static final PolynomialSplineFunction LOG_CDF = tabulate();

  private Truncated() {}

  /** The log of the standard normal distribution function. */
  static double logCdf(double x) {
    if (x >= REACH) {
      return 0;
    }
    if (x > -REACH) {
      return LOG_CDF.value(x);
    }
    double inverse = 1 / (x * x);
    double series = 1 - inverse * (1 - 3 * inverse * (1 - 5 * inverse * (1 - 7 * inverse)));
    return -x * x / 2 + FastMath.log(series / (-x * Math.sqrt(2 * Math.PI)));
  }

  /** A draw above {@code floor}: by rejection, from an exponential in the tail (Robert 1995). */
  static double draw(double mean, double sd, double floor, RandomGenerator random) {
    double cut = (floor - mean) / sd;
    while (cut < 0.5) {
      double normal = random.nextGaussian();
      if (normal > cut) {
        return mean + sd * normal;
      }
    }
    if (!Double.isFinite(cut)) {
      throw new CannotEstimate("The run curve cannot be fitted: these days do not form a run.");
    }
    double rate = (cut + Math.sqrt(cut * cut + 4)) / 2;
    while (true) {
      double excess = -FastMath.log(1 - random.nextDouble()) / rate;
      double off = cut + excess - rate;
      if (Walk.accepts(-off * off / 2, random)) {
        return floor + sd * excess;
      }
    }
  }

  private static PolynomialSplineFunction tabulate() {
    int half = (int) ((REACH + 1) / STEP);
    double[] x = IntStream.rangeClosed(-half, half).mapToDouble(i -> i * STEP).toArray();
    double[] y =
        Arrays.stream(x).map(at -> FastMath.log(Erf.erfc(-at / Math.sqrt(2)) / 2)).toArray();
    return new SplineInterpolator().interpolate(x, y);
  }
}

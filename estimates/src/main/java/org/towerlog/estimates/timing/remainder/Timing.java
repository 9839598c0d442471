package org.towerlog.estimates.timing.remainder;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * How {@link Split#passedRatio} and {@link Split#recentRatio} stood in earlier years on this
 * season's days: their means, and their covariance for a new year.
 */
record Timing(
    double passed, double recent, double passedVariance, double recentVariance, double covariance) {
  /** Each earlier year is also read as if it had come this many days later. */
  static final int[] SHIFTS = {-4, -2, 0, 2, 4};

  private static final int UNSHIFTED = 2;

  /** The years' worth of weight that the covariance usual on other rivers has. */
  private static final double OTHER_RIVERS = 9;

  /** That covariance is these, and a part of what the shifts do to the site's own years. */
  private static final double PASSED_VARIANCE = 0.82;

  private static final double RECENT_VARIANCE = 0.67;
  private static final double COVARIANCE = 0.34;
  private static final double SHIFT_PART = 0.65;

  /** A year counts less for ending with fish still passing, as its remainder is too small. */
  static Weights weights(List<PastRun> runs, int year, Habit habit) {
    return Weights.of(runs, year, habit, Weights.SLOW)
        .times(k -> FastMath.exp(-10 * Math.min(0.2, runs.get(k).endShare())));
  }

  /** From each year's split under each shift. */
  static Timing of(Split[][] splits, Weights weights) {
    double[][] passed = ratios(splits, Split::passedRatio);
    double[][] recent = ratios(splits, Split::recentRatio);
    return new Timing(
        weights.mean(k -> mean(passed[k])),
        weights.mean(k -> mean(recent[k])),
        covariance(passed, passed, PASSED_VARIANCE, weights),
        covariance(recent, recent, RECENT_VARIANCE, weights),
        covariance(passed, recent, COVARIANCE, weights));
  }

  /** With both SDs this many times as large. */
  Timing widened(double times) {
    double square = times * times;
    return new Timing(
        passed, recent, square * passedVariance, square * recentVariance, square * covariance);
  }

  /** Bivariate Student's t with 8 degrees of freedom, up to a constant. */
  DoubleBinaryOperator density(Coefficients fitted, Habit habit) {
    double spread = fitted.timingSpread() * fitted.width(habit);
    double scale =
        1 / (8 * spread * spread * (passedVariance * recentVariance - covariance * covariance));
    return (passedRatio, recentRatio) -> {
      double x = passedRatio - passed - fitted.passedShift();
      double y = recentRatio - recent - fitted.recentShift();
      double t =
          1 + scale * (recentVariance * x * x - 2 * covariance * x * y + passedVariance * y * y);
      return 1 / (t * t * t * t * t);
    };
  }

  private static double covariance(double[][] a, double[][] b, double usual, Weights weights) {
    double meanA = weights.mean(k -> mean(a[k]));
    double meanB = weights.mean(k -> mean(b[k]));
    double own = weights.mean(k -> (a[k][UNSHIFTED] - meanA) * (b[k][UNSHIFTED] - meanB));
    double shifts = weights.mean(k -> covariance(a[k], b[k]));
    double years = weights.years();
    return (OTHER_RIVERS * (usual + SHIFT_PART * shifts) + years * own)
        / (OTHER_RIVERS + years - 1)
        * (1 + 1 / years);
  }

  private static double covariance(double[] a, double[] b) {
    double sum = 0;
    for (int s = 0; s < a.length; s++) {
      sum += a[s] * b[s];
    }
    return sum / a.length - mean(a) * mean(b);
  }

  private static double[][] ratios(Split[][] splits, ToDoubleFunction<Split> ratio) {
    return Arrays.stream(splits)
        .map(year -> Arrays.stream(year).mapToDouble(ratio).toArray())
        .toArray(double[][]::new);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }
}

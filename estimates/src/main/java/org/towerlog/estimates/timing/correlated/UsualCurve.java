package org.towerlog.estimates.timing.correlated;

import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.timing.DirectDays;

/**
 * The log of the fish that pass on each day of a river's usual year: a cubic B-spline with a knot
 * every week, level beyond its ends.
 *
 * @param firstDay the first day of the year that was ever watched
 * @param lastDay the last
 * @param middle the day about which a run is made longer or shorter
 */
public record UsualCurve(int firstDay, int lastDay, double middle, double[] coefficients) {
  private static final double SPACING = 7;
  private static final int KNOTS_BEYOND = 3;
  private static final double START_BANDWIDTH = 3;

  /** The four splines that are not zero on a day: the first one's index, and each one's height. */
  record Basis(int first, double[] heights, double[] slopes) {}

  /** A first guess: log(N + 1) of all years, smoothed. */
  static UsualCurve guess(DirectDays river) {
    double[] sums = new double[366];
    int[] counts = new int[366];
    river
        .fish()
        .forEach(
            (date, fish) -> {
              sums[DirectDays.dayOfYear(date)] += FastMath.log1p(fish);
              counts[DirectDays.dayOfYear(date)]++;
            });
    int[] days = IntStream.range(0, 366).filter(day -> counts[day] > 0).toArray();
    int first = days[0];
    int last = days[days.length - 1];
    double[] heights = new double[(int) Math.ceil((last - first) / SPACING) + 2 * KNOTS_BEYOND + 1];
    double moment = 0;
    double fish = 0;
    for (int k = 0; k < heights.length; k++) {
      double knot = first + (k - KNOTS_BEYOND) * SPACING;
      double weights = 0;
      for (int day : days) {
        double distance = (day - knot) / START_BANDWIDTH;
        double weight = FastMath.exp(-distance * distance / 2) + Double.MIN_NORMAL;
        heights[k] += weight * sums[day];
        weights += weight * counts[day];
      }
      heights[k] /= weights;
      double passing = knot < first || knot > last ? 0 : FastMath.exp(heights[k]);
      moment += passing * knot;
      fish += passing;
    }
    return new UsualCurve(first, last, moment / fish, heights);
  }

  /** The curve with other coefficients, but never rising outward where nobody has watched. */
  UsualCurve with(double[] changed) {
    double[] tamed = changed.clone();
    for (int k = KNOTS_BEYOND - 1; k >= 0; k--) {
      tamed[k] = Math.min(tamed[k], tamed[k + 1]);
      int mirror = tamed.length - 1 - k;
      tamed[mirror] = Math.min(tamed[mirror], tamed[mirror - 1]);
    }
    return new UsualCurve(firstDay, lastDay, middle, tamed);
  }

  /** The largest change in a watched day's fish since an earlier curve, as a share of the peak. */
  double changeFrom(UsualCurve earlier) {
    double change = 0;
    double peak = 0;
    for (int day = firstDay; day <= lastDay; day++) {
      Basis basis = basis(day);
      double fish = FastMath.exp(height(basis));
      change = Math.max(change, Math.abs(fish - FastMath.exp(earlier.height(basis))));
      peak = Math.max(peak, fish);
    }
    return change / peak;
  }

  Basis basis(double day) {
    double wanted = (day - firstDay) / SPACING + KNOTS_BEYOND;
    double place = Math.max(1, Math.min(coefficients.length - 2, wanted));
    int knot = Math.min((int) place, coefficients.length - 3);
    double t = place - knot;
    double s = 1 - t;
    double perDay = place == wanted ? 1 / SPACING : 0;
    return new Basis(
        knot - 1,
        new double[] {
          s * s * s / 6,
          2.0 / 3 - t * t + t * t * t / 2,
          2.0 / 3 - s * s + s * s * s / 2,
          t * t * t / 6
        },
        new double[] {
          -s * s / 2 * perDay,
          (1.5 * t - 2) * t * perDay,
          (2 - 1.5 * s) * s * perDay,
          t * t / 2 * perDay
        });
  }

  double height(Basis basis) {
    return combine(basis.first(), basis.heights());
  }

  double slope(Basis basis) {
    return combine(basis.first(), basis.slopes());
  }

  private double combine(int first, double[] weights) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * coefficients[first + k];
    }
    return sum;
  }
}

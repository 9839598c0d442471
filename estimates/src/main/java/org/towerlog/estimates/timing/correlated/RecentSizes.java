package org.towerlog.estimates.timing.correlated;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * What earlier years say about a year's size. Large and small runs come in spells, so the expected
 * log size is a share of a weighted mean of the years before; later years are never used.
 *
 * @param sizes each year's fitted log size at each river
 * @param carryOver the share, from 0 to 1
 */
public record RecentSizes(int[] years, double[][] sizes, double carryOver) {
  private static final double WEIGHT_PER_YEAR = 0.6;

  /** The weight of the usual size, which wins when the last watched year is long past. */
  private static final double USUAL_WEIGHT = 0.1;

  /** Finds the share by ridge regression of each year on those before it. */
  static RecentSizes fit(int[] years, double[][] sizes) {
    RecentSizes whole = new RecentSizes(years, sizes, 1);
    double products = 0;
    double squares = 1;
    for (int k = 0; k < years.length; k++) {
      Effects recent = whole.expectedIn(years[k]);
      for (int river = 0; river < Effects.RIVERS; river++) {
        products += recent.size(river) * sizes[k][river];
        squares += recent.size(river) * recent.size(river);
      }
    }
    return new RecentSizes(years, sizes, Math.max(0, Math.min(1, products / squares)));
  }

  Effects expectedIn(int year) {
    double[] sums = new double[Effects.RIVERS];
    double weights = USUAL_WEIGHT;
    for (int k = 0; k < years.length && years[k] < year; k++) {
      double weight = FastMath.pow(WEIGHT_PER_YEAR, year - years[k] - 1);
      weights += weight;
      for (int river = 0; river < sums.length; river++) {
        sums[river] += weight * sizes[k][river];
      }
    }
    double scale = carryOver / weights;
    return Effects.ofSize(Arrays.stream(sums).map(sum -> sum * scale).toArray());
  }
}

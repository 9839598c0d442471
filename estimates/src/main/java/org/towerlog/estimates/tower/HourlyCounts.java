package org.towerlog.estimates.tower;

import java.util.Arrays;

/**
 * One day's 24 hours, in order from the day's start.
 *
 * @param fish each hour's net fish, scaled to one period; NaN where there is no usable count
 * @param periods how many periods' worth of each hour was watched: 1, or more if it was watched for
 *     longer than the protocol asks
 */
public record HourlyCounts(double[] fish, double[] periods) {
  public HourlyCounts {
    if (fish.length != periods.length) {
      throw new IllegalArgumentException("Each hour needs its fish and its effort");
    }
  }

  /** Counts that each lasted one period. */
  public static HourlyCounts of(double[] fish) {
    double[] periods = new double[fish.length];
    Arrays.fill(periods, 1);
    return new HourlyCounts(fish, periods);
  }

  public boolean anyUsable() {
    return Arrays.stream(fish).anyMatch(y -> !Double.isNaN(y));
  }

  public boolean usable(int place) {
    return !Double.isNaN(fish[place]);
  }
}

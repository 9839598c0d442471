package org.towerlog.estimates.sampling;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.Interval;

/** Draws of one quantity, as a distribution. */
public final class Sample {
  private final double[] sorted;

  public Sample(double[] draws) {
    if (draws.length == 0) {
      throw new IllegalArgumentException("A sample needs at least one draw");
    }
    sorted = draws.clone();
    Arrays.sort(sorted);
  }

  public double mean() {
    return StatUtils.mean(sorted);
  }

  public double variance() {
    return StatUtils.variance(sorted);
  }

  public double sd() {
    return Math.sqrt(variance());
  }

  /** A percentile from 0 to 100, interpolated between draws as R's default (type 7) does. */
  public double percentile(double percent) {
    if (!(percent >= 0 && percent <= 100)) {
      throw new IllegalArgumentException("A percentile is from 0 to 100, not " + percent);
    }
    double place = percent / 100 * (sorted.length - 1);
    int below = (int) place;
    double part = place - below;
    return part == 0 ? sorted[below] : sorted[below] + part * (sorted[below + 1] - sorted[below]);
  }

  public double median() {
    return percentile(50);
  }

  /** The central interval that holds this percentage of the draws, such as 90. */
  public Interval interval(double percent) {
    return new Interval(percentile(50 - percent / 2), percentile(50 + percent / 2));
  }

  /** The share of draws at or above a value. */
  public double shareAtLeast(double value) {
    return (double) Arrays.stream(sorted).filter(draw -> draw >= value).count() / sorted.length;
  }
}

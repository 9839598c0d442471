package org.towerlog.estimates.sampling;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well one parameter's chains agree. Each chain is split in two, so that drift shows too. With
 * m halves of n draws, W their mean variance and B/n the variance of their means:
 *
 * <pre>
 * var+  = (n - 1)/n W + B/n         R-hat = sqrt(var+ / W)
 * rho_t = 1 - (W - mean autocovariance at lag t) / var+
 * ESS   = m n / (1 + 2 sum(rho_t))
 * </pre>
 *
 * The sum runs over pairs of lags while they are positive, and no pair counts for more than the one
 * before (Geyer's initial monotone sequence).
 *
 * @param rHat near 1 when the chains agree
 * @param effectiveSize the independent draws that would fix the mean as well as these do
 */
public record Mixing(String parameter, double rHat, double effectiveSize) {

  static Mixing of(String parameter, double[] draws, int chains) {
    int length = draws.length / chains;
    int n = length / 2;
    double[][] halves = new double[2 * chains][];
    double[] means = new double[halves.length];
    for (int h = 0; h < halves.length; h++) {
      int start = h / 2 * length + h % 2 * (length - n);
      double mean = StatUtils.mean(draws, start, n);
      means[h] = mean;
      halves[h] = Arrays.stream(draws, start, start + n).map(x -> x - mean).toArray();
    }
    double within = autocovariance(halves, 0) * n / (n - 1);
    double pooled = within * (n - 1) / n + StatUtils.variance(means);
    double total = (double) halves.length * n;
    if (pooled == 0) {
      return new Mixing(parameter, 1, total);
    }
    double time = -1;
    double previous = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < n; lag += 2) {
      double even = lag == 0 ? within : autocovariance(halves, lag);
      double pair = 2 - (2 * within - even - autocovariance(halves, lag + 1)) / pooled;
      if (!(pair > 0)) {
        break;
      }
      previous = Math.min(previous, pair);
      time += 2 * previous;
    }
    // Draws that alternate can beat independent ones, but the estimate of by how much is unstable.
    time = Math.max(time, 1 / StrictMath.log10(total));
    return new Mixing(parameter, Math.sqrt(pooled / within), total / time);
  }

  private static double autocovariance(double[][] centred, int lag) {
    double sum = 0;
    for (double[] half : centred) {
      for (int i = lag; i < half.length; i++) {
        sum += half[i] * half[i - lag];
      }
    }
    return sum / centred.length / centred[0].length;
  }
}

package org.towerlog.estimates.stock.ricker;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/**
 * The autocorrelation of residuals at one lag.
 *
 * @param bound 1.96 / sqrt(n): independent residuals stay within it 19 times in 20
 */
public record Autocorrelation(int lag, double acf, double pacf, double bound) {
  private static final int LONGEST_LAG = 10;

  /**
   * Lags from 1 to half the number of years, and at most 10; none for a perfect fit.
   *
   * <p>ACF(k) = sum of e(y) e(y + k) / sum of e(y)^2, about the mean, over the years that are k
   * apart. A missing year therefore breaks its pairs and does not close up. The PACF follows by the
   * Durbin-Levinson recursion.
   */
  public static List<Autocorrelation> of(SortedMap<Integer, Double> residuals) {
    double mean = residuals.values().stream().mapToDouble(e -> e).average().orElse(0);
    double squares = products(residuals, mean, 0);
    int lags = squares < 1e-18 ? 0 : Math.min(LONGEST_LAG, residuals.size() / 2);
    double[] acf = new double[lags + 1];
    double[] weights = new double[lags + 1];
    List<Autocorrelation> all = new ArrayList<>();
    for (int k = 1; k <= lags; k++) {
      acf[k] = products(residuals, mean, k) / squares;
      double unexplained = acf[k];
      double variance = 1;
      for (int j = 1; j < k; j++) {
        unexplained -= weights[j] * acf[k - j];
        variance -= weights[j] * acf[j];
      }
      double[] before = weights.clone();
      weights[k] = unexplained / variance;
      for (int j = 1; j < k; j++) {
        weights[j] = before[j] - weights[k] * before[k - j];
      }
      all.add(new Autocorrelation(k, acf[k], weights[k], 1.96 / Math.sqrt(residuals.size())));
    }
    return all;
  }

  public boolean significant() {
    return Math.abs(acf) > bound || Math.abs(pacf) > bound;
  }

  private static double products(SortedMap<Integer, Double> residuals, double mean, int lag) {
    return residuals.entrySet().stream()
        .mapToDouble(
            e -> (e.getValue() - mean) * (residuals.getOrDefault(e.getKey() + lag, mean) - mean))
        .sum();
  }
}

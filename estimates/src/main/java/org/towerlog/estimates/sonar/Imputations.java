package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.JointDays;

/**
 * One species' daily expansions under each draw of the fish's species, combined as in multiple
 * imputation: N is the mean over draws, and V the mean sampling variance plus the variance between
 * draws. Days covary through the draws alone.
 */
final class Imputations {
  private final NavigableMap<LocalDate, SonarDay> days;
  private final List<double[]> totals = new ArrayList<>();
  private final double[] samplingVariances;

  /** Each of the days must have two complete shifts. */
  Imputations(NavigableMap<LocalDate, SonarDay> days) {
    this.days = days;
    samplingVariances = new double[days.size()];
  }

  /** Adds a draw in which the chosen fish are of this species. */
  void add(IntPredicate chosen) {
    double[] drawn = new double[days.size()];
    int d = 0;
    for (SonarDay day : days.values()) {
      Estimate estimate = Objects.requireNonNull(day.expand(chosen).estimate());
      drawn[d] = estimate.value();
      samplingVariances[d++] += Objects.requireNonNull(estimate.variance());
    }
    totals.add(drawn);
  }

  JointDays combined() {
    double[] means = new double[days.size()];
    Arrays.setAll(means, d -> totals.stream().mapToDouble(drawn -> drawn[d]).sum() / totals.size());
    double[][] covariance = new double[means.length][means.length];
    for (int a = 0; a < means.length; a++) {
      for (int b = 0; b <= a; b++) {
        double products = 0;
        for (double[] drawn : totals) {
          products += (drawn[a] - means[a]) * (drawn[b] - means[b]);
        }
        covariance[a][b] = products / Math.max(1, totals.size() - 1);
        covariance[b][a] = covariance[a][b];
      }
      covariance[a][a] += samplingVariances[a] / totals.size();
    }
    return new JointDays(List.copyOf(days.keySet()), means, covariance);
  }
}

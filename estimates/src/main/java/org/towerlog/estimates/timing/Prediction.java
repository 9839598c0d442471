package org.towerlog.estimates.timing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.season.JointDays;

/**
 * A model's joint draws of unseen days.
 *
 * @param draws a row for each draw, and in it the fish on each date
 * @param cautions what a reader must know before relying on the draws, in sentences
 */
public record Prediction(
    List<LocalDate> dates, double[][] draws, List<Diagnostic> diagnostics, List<String> cautions) {
  /** More fish in a day than any salmon river has seen, by a factor of a hundred. */
  private static final double ABSURD = 1e9;

  public Prediction {
    dates = List.copyOf(dates);
    diagnostics = List.copyOf(diagnostics);
    cautions = List.copyOf(cautions);
    int absurd = 0;
    for (double[] draw : draws) {
      double sum = 0;
      for (double fish : draw) {
        sum += fish;
      }
      absurd += Double.isFinite(sum * sum) ? (sum < ABSURD ? 0 : 1) : draws.length;
    }
    if (absurd > draws.length / 100) {
      throw new CannotEstimate(
          "The days counted so far say too little: the model puts no bound on the missing ones.");
    }
  }

  public Prediction(List<LocalDate> dates, double[][] draws, List<Diagnostic> diagnostics) {
    this(dates, draws, diagnostics, List.of());
  }

  /** The fish on all the dates together. */
  public Sample sum() {
    return new Sample(sums(date -> true));
  }

  /** For each draw, the fish on the chosen dates. */
  public double[] sums(Predicate<LocalDate> chosen) {
    double[] sums = new double[draws.length];
    for (int day = 0; day < dates.size(); day++) {
      if (chosen.test(dates.get(day))) {
        for (int draw = 0; draw < sums.length; draw++) {
          sums[draw] += draws[draw][day];
        }
      }
    }
    return sums;
  }

  /**
   * The days as a season takes them, with the covariance of the draws. Draws are skewed, so daily
   * means add up to too much and daily medians to too little. The median of the sum is shared out
   * instead, as the middle half of the draws share theirs.
   */
  public JointDays days() {
    double[] sums = sums(date -> true);
    Sample sum = new Sample(sums);
    Interval middle = sum.interval(50);
    double[] fish = new double[dates.size()];
    for (int draw = 0; draw < sums.length; draw++) {
      if (middle.contains(sums[draw])) {
        fish = MathArrays.ebeAdd(fish, draws[draw]);
      }
    }
    boolean any = StatUtils.sum(fish) > 0;
    return new JointDays(
        dates, any ? MathArrays.normalizeArray(fish, sum.median()) : fish, covariance());
  }

  private double[][] covariance() {
    int n = dates.size();
    double[][] centred = new double[n][];
    double[][] covariance = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] column = sums(dates.get(i)::equals);
      double mean = StatUtils.mean(column);
      centred[i] = Arrays.stream(column).map(fish -> fish - mean).toArray();
      for (int j = 0; j <= i; j++) {
        double sum = 0;
        for (int draw = 0; draw < draws.length; draw++) {
          sum += centred[i][draw] * centred[j][draw];
        }
        covariance[i][j] = sum / (draws.length - 1);
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }
}

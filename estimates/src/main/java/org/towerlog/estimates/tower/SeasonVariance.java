package org.towerlog.estimates.tower;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Estimate;

/**
 * Whole-season estimators for a tower that counts every hour. For n counts, a sampled fraction f
 * and P possible periods, Var(total) = P^2 (1 - f) / n * s2.
 */
public enum SeasonVariance {
  /** s2 = sum((y_j - y_(j-1))^2) / (2 (n - 1)). */
  V2(2, 1, -1),

  /** s2 = sum(c_j^2) / (3.5 (n - 4)), c_j = y_j/2 - y_(j-1) + y_(j-2) - y_(j-3) + y_(j-4)/2. */
  V5(3.5, 0.5, -1, 1, -1, 0.5);

  private final double divisor;

  @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
  private final double[] contrast;

  SeasonVariance(double divisor, double... contrast) {
    this.divisor = divisor;
    this.contrast = contrast;
  }

  /**
   * The total from the first usable hour to the last.
   *
   * @param hours each day's 24 values, with NaN where there is no usable count
   * @throws CannotEstimate naming the first gap, if there is one
   */
  public Estimate total(SortedMap<LocalDate, double[]> hours, Design design) {
    return total(hours, design, 1);
  }

  /**
   * As above, for counts that ran longer than the period.
   *
   * @param periodsWatched the mean periods' worth that a usable hour was watched for
   */
  public Estimate total(
      SortedMap<LocalDate, double[]> hours, Design design, double periodsWatched) {
    double[] y = unbroken(hours, design);
    int contrasts = y.length - contrast.length + 1;
    if (contrasts < 1) {
      throw new CannotEstimate(this + " needs at least " + contrast.length + " hourly counts.");
    }
    double squares = 0;
    for (int j = 0; j < contrasts; j++) {
      double c = 0;
      for (int k = 0; k < contrast.length; k++) {
        c += contrast[k] * y[j + k];
      }
      squares += c * c;
    }
    double s2 = squares / (divisor * contrasts);
    double possible = y.length * design.periodsPerHour();
    double fraction = Math.min(1, periodsWatched / design.periodsPerHour());
    return new Estimate(
        Arrays.stream(y).sum() * design.periodsPerHour(),
        possible * possible * (1 - fraction) / y.length * s2);
  }

  private double[] unbroken(SortedMap<LocalDate, double[]> hours, Design design) {
    DoubleStream.Builder series = DoubleStream.builder();
    LocalDateTime next = null;
    for (Map.Entry<LocalDate, double[]> day : hours.entrySet()) {
      for (int hour = 0; hour < 24; hour++) {
        if (Double.isNaN(day.getValue()[hour])) {
          continue;
        }
        LocalDateTime time = design.startOf(day.getKey()).plusHours(hour);
        if (next != null && !time.equals(next)) {
          throw new CannotEstimate(
              "%s needs a usable count in every hour. The first gap is on %s at %s (hour %s)."
                  .formatted(this, next.toLocalDate(), next.toLocalTime(), next.getHour()));
        }
        series.add(day.getValue()[hour]);
        next = time.plusHours(1);
      }
    }
    return series.build().toArray();
  }
}

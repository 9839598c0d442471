package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.apache.commons.math3.util.FastMath;

/**
 * The chance that a fish is of the first of two species, before its length is seen:
 *
 * <pre>P = logistic(intercept + slope (day of year - centreDay))</pre>
 *
 * With both standard errors zero the line is taken as known. Otherwise its two figures are
 * bivariate normal, and the lengths refine them.
 */
public record SpeciesMix(
    int centreDay,
    double intercept,
    double slope,
    double interceptSe,
    double slopeSe,
    double correlation) {
  /** The day of the year about which the agency states its mix, 24 July in most years. */
  public static final int USUAL_CENTRE_DAY = 205;

  public SpeciesMix {
    if (!(interceptSe >= 0
        && slopeSe >= 0
        && Math.abs(correlation) <= 1
        && Double.isFinite(intercept + slope + interceptSe + slopeSe))) {
      throw new IllegalArgumentException(
          "A mix needs finite figures, standard errors of zero or more, and a correlation from -1 to 1");
    }
  }

  public static SpeciesMix known(int centreDay, double intercept, double slope) {
    return new SpeciesMix(centreDay, intercept, slope, 0, 0, 0);
  }

  /** Even odds and no trend, held so loosely that the lengths decide. */
  public static SpeciesMix byDefault(int centreDay) {
    return new SpeciesMix(centreDay, 0, 0, 2, 0.2, 0);
  }

  /** The day of the year, counting on past 31 December for a run that crosses it. */
  public static int day(int year, LocalDate date) {
    return (int) ChronoUnit.DAYS.between(LocalDate.ofYearDay(year, 1), date) + 1;
  }

  public boolean known() {
    return interceptSe == 0 && slopeSe == 0;
  }

  public double chanceOn(int dayOfYear) {
    return logistic(intercept + slope * (dayOfYear - centreDay));
  }

  /** The same line, stated about another day. */
  public SpeciesMix about(int day) {
    int shift = day - centreDay;
    double covariance = correlation * interceptSe * slopeSe;
    double moved = covariance + shift * slopeSe * slopeSe;
    double se = Math.sqrt(Math.max(0, interceptSe * interceptSe + shift * (covariance + moved)));
    double r = se * slopeSe == 0 ? 0 : Math.max(-1, Math.min(1, moved / (se * slopeSe)));
    return new SpeciesMix(day, intercept + shift * slope, slope, se, slopeSe, r);
  }

  /** The line with the two species exchanged. */
  public SpeciesMix reversed() {
    return new SpeciesMix(centreDay, -intercept, -slope, interceptSe, slopeSe, correlation);
  }

  /** The logistic function, kept just off 0 and 1 so that no fish is impossible. */
  static double logistic(double logit) {
    return 1 / (1 + FastMath.exp(-Math.max(-35, Math.min(35, logit))));
  }
}

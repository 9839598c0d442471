package org.towerlog.estimates.timing.forward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.remainder.Remainder;

/**
 * One year's total, to be foretold on one date.
 *
 * @param earlier the latest 20 years before it at most, at both rivers
 * @param share the share of their totals that those years had passed by the date, on average
 * @param shown the year through the date
 */
public record ForwardTrial(
    Passage earlier, double share, LocalDate asOf, Passage shown, double truth) {
  /** A year whose last three days hold more of it was cut short, and its total is not known. */
  private static final double ENDED = 0.02;

  private static final int DAYS_COUNTED_BEFORE = 3;

  /** A river's trials: each year that ended and has enough before it, at each share. */
  public static List<ForwardTrial> list(Passage river, int yearsNeeded, List<Double> shares) {
    List<Integer> years =
        river.own().years().stream().filter(year -> river.own().in(year).useful()).toList();
    List<ForwardTrial> trials = new ArrayList<>();
    for (int i = yearsNeeded; i < years.size(); i++) {
      int year = years.get(i);
      Passage season = river.in(year);
      if (Replay.endShare(season.own()) > ENDED) {
        continue;
      }
      List<Integer> before = years.subList(Math.max(0, i - Remainder.YEARS), i);
      Passage earlier = river.only(date -> before.contains(date.getYear()));
      for (double share : shares) {
        LocalDate asOf = dateOf(share, earlier.own()).withYear(year);
        if (!season.own().fish().firstKey().isAfter(asOf.minusDays(DAYS_COUNTED_BEFORE))
            && season.own().fish().lastKey().isAfter(asOf)) {
          Passage shown = season.only(date -> !date.isAfter(asOf));
          trials.add(new ForwardTrial(earlier, share, asOf, shown, season.own().sum()));
        }
      }
    }
    return trials;
  }

  /** The scale on which an outlook is judged. */
  public static double log(double fish) {
    return FastMath.log(fish + 10);
  }

  /**
   * The rule to beat: the regression of log(total + 10) on log(so far + 10) in the earlier years,
   * with its prediction interval, and never below the count so far. It needs three years.
   */
  public Likely<Double> byRegression() {
    SimpleRegression line = new SimpleRegression();
    double meanX = 0;
    double meanY = 0;
    List<Integer> years = earlier.own().years();
    int day = DirectDays.dayOfYear(asOf);
    for (int year : years) {
      DirectDays past = earlier.own().in(year);
      double x = log(past.only(date -> DirectDays.dayOfYear(date) <= day).sum());
      line.addData(x, log(past.sum()));
      meanX += x / years.size();
      meanY += log(past.sum()) / years.size();
    }
    double soFar = shown.own().sum();
    boolean level = line.getXSumSquares() < 1e-9;
    double away = level ? 0 : log(soFar) - meanX;
    double middle = level ? meanY : meanY + line.getSlope() * away;
    double variance =
        level ? line.getTotalSumSquares() / (years.size() - 1) : line.getMeanSquareError();
    double leverage = 1.0 / years.size() + (level ? 0 : away * away / line.getXSumSquares());
    double half =
        new TDistribution(null, years.size() - 2).inverseCumulativeProbability(0.95)
            * Math.sqrt(variance * (1 + leverage));
    return new Likely<>(
        Math.max(soFar, FastMath.exp(middle - half) - 10),
        Math.max(soFar, FastMath.exp(middle) - 10),
        Math.max(soFar, FastMath.exp(middle + half) - 10));
  }

  /** The date in a common year by which these years had passed a share, on average. */
  private static LocalDate dateOf(double share, DirectDays history) {
    List<Integer> years = history.years();
    double[] shares = new double[366];
    for (int year : years) {
      DirectDays past = history.in(year);
      double whole = past.sum() * years.size();
      past.fish().forEach((date, fish) -> shares[DirectDays.dayOfYear(date)] += fish / whole);
    }
    int day = 1;
    for (double passed = shares[day]; passed < share && day < 365; passed += shares[day]) {
      day++;
    }
    return LocalDate.ofYearDay(2001, day);
  }
}

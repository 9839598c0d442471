package org.towerlog.estimates.timing.forward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.estimates.timing.remainder.Remainder;

/**
 * What the standard outlook would have said on the same date in earlier years, each from the years
 * before it alone.
 *
 * @param years latest first
 */
public record TrackRecord(List<Year> years) {
  private static final int MOST_YEARS = 15;

  /** A year's total is not known if its last three days hold more than this share of it. */
  private static final double ENDED = 0.03;

  /** Nor if a straight line across its gaps would add more than this share. */
  private static final double MOST_IN_GAPS = 0.1;

  /**
   * One earlier year.
   *
   * @param total its direct days, with gaps crossed by a straight line
   */
  public record Year(int year, Likely<Double> outlook, double total) {
    /** The outlook's error as a share of the total; above zero when it was too high. */
    public double error() {
      return outlook.median() / total - 1;
    }

    public boolean held() {
      return outlook.lower() <= total && total <= outlook.upper();
    }
  }

  /** Tries the years before {@code asOf} whose totals are known, and which have a year before. */
  public static TrackRecord of(DirectDays history, LocalDate asOf, Habit habit, long seed) {
    List<Integer> earlier =
        history.years().stream()
            .filter(year -> year < asOf.getYear() && history.in(year).useful())
            .toList();
    List<Year> years = new ArrayList<>();
    for (int i = earlier.size() - 1; i > 0 && years.size() < MOST_YEARS; i--) {
      int year = earlier.get(i);
      DirectDays season = history.in(year);
      LocalDate then = asOf.withYear(year);
      double total = season.sumAcrossGaps();
      if (Replay.endShare(season) <= ENDED
          && total <= (1 + MOST_IN_GAPS) * season.sum()
          && season.fish().lastKey().isAfter(then)) {
        Passage shown = new Passage(season.only(date -> !date.isAfter(then)), DirectDays.NONE);
        Remainder model = new Remainder(history, year, habit, Coefficients.FITTED, null);
        years.add(
            new Year(year, Replay.of(shown, model.reach(shown.own())).total(model, seed), total));
      }
    }
    return new TrackRecord(List.copyOf(years));
  }

  /** The median size of the errors; NaN with no years. */
  public double typicalError() {
    return StatUtils.percentile(
        years.stream().mapToDouble(year -> Math.abs(year.error())).toArray(), 50);
  }

  /** In how many years the 90% interval held the total. */
  public int held() {
    return (int) years.stream().filter(Year::held).count();
  }
}

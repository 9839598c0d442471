package org.towerlog.app.escapement.years;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Shortfall;

/**
 * One year's run, day by day.
 *
 * @param days at least one has an estimate
 * @param whole whether the days add up to the escapement
 * @param beganLate whether fish were already passing on its first days
 * @param endOpen whether fish may have come after its last day
 */
public record Run(
    int year, List<Day> days, boolean imported, boolean whole, boolean beganLate, boolean endOpen) {

  static Run of(int year, Season season, Claim claim) {
    return new Run(
        year,
        season.days(),
        Seasons.imported(season),
        claim.reportable(),
        claim.has(Shortfall.BEGAN_LATE),
        claim.endOpen());
  }

  /** The fish passed by the end of each day. A day without an estimate has no entry. */
  public NavigableMap<LocalDate, Double> cumulative() {
    NavigableMap<LocalDate, Double> sums = new TreeMap<>();
    double sum = 0;
    for (Day day : days) {
      if (day.estimate() != null) {
        sum += day.estimate().value();
        sums.put(day.date(), sum);
      }
    }
    return sums;
  }

  /** The fish passed by the end of a date. */
  public double by(LocalDate date) {
    double sum = 0;
    for (Day day : days) {
      sum += day.estimate() == null || day.date().isAfter(date) ? 0 : day.estimate().value();
    }
    return sum;
  }

  public double total() {
    return by(LocalDate.MAX);
  }

  /** The first day with an estimate. */
  public LocalDate first() {
    return cumulative().firstKey();
  }

  /** The last day with an estimate. */
  public LocalDate last() {
    return cumulative().lastKey();
  }

  /** The first day by whose end so many fish had passed; null if they never did. */
  public @Nullable LocalDate reaching(double fish) {
    return cumulative().entrySet().stream()
        .filter(day -> day.getValue() >= fish)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** Whether a model has filled any day. */
  public boolean modelled() {
    return days.stream().anyMatch(day -> day.method() == Method.MODEL);
  }

  /** The days up to a date that were neither counted nor interpolated. */
  public List<LocalDate> gaps(LocalDate date) {
    return days.stream()
        .filter(day -> day.method() == Method.NONE || day.method() == Method.MODEL)
        .map(Day::date)
        .filter(day -> !day.isAfter(date))
        .toList();
  }
}

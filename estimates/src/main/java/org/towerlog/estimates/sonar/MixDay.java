package org.towerlog.estimates.sonar;

import java.time.LocalDate;

/**
 * A day's raw tower counts of the two species. A negative count is taken as zero.
 *
 * @param year the year in which its season starts
 */
public record MixDay(int year, LocalDate date, double first, double second) {
  public MixDay {
    first = Math.max(0, first);
    second = Math.max(0, second);
  }

  int day() {
    return SpeciesMix.day(year, date);
  }

  double both() {
    return first + second;
  }
}

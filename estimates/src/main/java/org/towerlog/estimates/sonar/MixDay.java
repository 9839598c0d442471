package org.towerlog.estimates.sonar;

import java.time.LocalDate;

/** A day's raw tower counts of the two species. A negative count is taken as zero. */
public record MixDay(LocalDate date, double first, double second) {
  public MixDay {
    first = Math.max(0, first);
    second = Math.max(0, second);
  }

  double both() {
    return first + second;
  }
}

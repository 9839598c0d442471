package org.towerlog.store.site;

import java.util.Locale;

/** What stands in for the hours of a day that have no usable count. */
public enum Fill {
  /** The mean of the shift's other hours, and for a whole shift the mean of the other shifts. */
  SHIFT_MEAN,
  /** Those hours' usual share of a day's fish. */
  TIME_OF_DAY;

  /** The name in commands and reports, such as {@code time-of-day}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As a command takes it. */
  @Override
  public String toString() {
    return code();
  }
}

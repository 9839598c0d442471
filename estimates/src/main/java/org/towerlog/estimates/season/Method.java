package org.towerlog.estimates.season;

import java.util.Locale;

/** Where a day's estimate comes from, in order of preference. */
public enum Method {
  TOWER,
  SONAR,
  TOWER_ONE_SHIFT,
  INTERPOLATED,
  MODEL,
  NONE;

  /** Whether fish were watched on the day itself. */
  public boolean direct() {
    return this == TOWER || this == SONAR || this == TOWER_ONE_SHIFT;
  }

  /** The name in reports, such as {@code tower-one-shift}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

package org.towerlog.estimates.season;

import java.util.Locale;

/** Where a day's estimate comes from, in order of preference up to {@link #NONE}. */
public enum Method {
  TOWER,
  SONAR,
  TOWER_ONE_SHIFT,
  INTERPOLATED,
  MODEL,
  NONE,
  /** Counted at a weir, which stands where a tower would. */
  WEIR,
  /** Counted on video, likewise. */
  VIDEO,
  /** A daily total that came without word of how it was counted. */
  IMPORTED;

  /** Whether fish were watched on the day itself. */
  public boolean direct() {
    return this != INTERPOLATED && this != MODEL && this != NONE;
  }

  /** The name in reports, such as {@code tower-one-shift}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

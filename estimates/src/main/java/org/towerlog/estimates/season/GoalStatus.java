package org.towerlog.estimates.season;

import java.util.Locale;
import org.towerlog.estimates.Interval;

/** An escapement set against its goal range. */
public enum GoalStatus {
  BELOW,
  WITHIN,
  ABOVE,
  /** A minimum inside the range: the goal is met, and may be exceeded. */
  AT_LEAST_MET,
  /** A minimum short of the range, or no estimate at all. */
  UNKNOWN;

  public static GoalStatus of(double fish, Interval goal) {
    if (goal.contains(fish)) {
      return WITHIN;
    }
    return fish < goal.lower() ? BELOW : ABOVE;
  }

  /** The status when the true number can only be higher. */
  public static GoalStatus ofMinimum(double fish, Interval goal) {
    if (goal.contains(fish)) {
      return AT_LEAST_MET;
    }
    return fish < goal.lower() ? UNKNOWN : ABOVE;
  }

  /** The name in reports, such as {@code at-least-met}. */
  public String code() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

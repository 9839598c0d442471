package org.towerlog.estimates.season;

/** A reason why a total may not be given as the season's escapement. */
public enum Shortfall {
  NO_ESTIMATE,
  /** More fish went down than up. */
  NEGATIVE,
  TOO_MUCH_MODELLED,
  /** Some day has no estimate. */
  GAPS,
  /** Under half of the days have a direct estimate. */
  SELDOM_COUNTED,
  FEW_DAYS,
  /** Fish were already passing when counting began. */
  BEGAN_LATE,
  /** Fish were still passing when counting ended. */
  STILL_PASSING,
  /** Counting ended before any fish had come, or earlier than any run has been half over. */
  RUN_TO_COME;

  /** Whether it is about the ends of the run, which a lead may accept. */
  public boolean aboutTheEnds() {
    return this == BEGAN_LATE || this == STILL_PASSING || this == RUN_TO_COME;
  }

  /** Whether every season has it at first, and loses it by being counted to its end. */
  public boolean passes() {
    return this == FEW_DAYS || aboutTheEnds();
  }
}

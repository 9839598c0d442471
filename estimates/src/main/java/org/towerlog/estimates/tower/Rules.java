package org.towerlog.estimates.tower;

/** The two readings of the method that are in use. */
public enum Rules {
  /** As Matter and Tyers (2020) print it. */
  PUBLISHED,

  /**
   * As the agency's workbook computes it: a difference across a missing hour is left out while the
   * divisor stays, and a day with one complete shift has no estimate.
   */
  AGENCY
}

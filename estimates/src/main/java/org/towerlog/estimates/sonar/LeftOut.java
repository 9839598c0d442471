package org.towerlog.estimates.sonar;

/** Why a marked fish is kept but adds nothing to the daily estimates. */
public enum LeftOut {
  UNMEASURED("not measured"),
  TOO_SHORT("under the shortest length counted"),
  NO_DIRECTION("of unknown direction"),
  MARKED_TWICE("marked twice, in overlapping recordings"),
  STATION_INACTIVE("outside their station's active dates"),
  EFFORT_UNKNOWN("in recordings of unknown start or length");

  private final String words;

  LeftOut(String words) {
    this.words = words;
  }

  /** The reason, worded to follow "3 fish". */
  public String words() {
    return words;
  }
}

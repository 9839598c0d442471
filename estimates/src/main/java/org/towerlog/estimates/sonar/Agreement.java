package org.towerlog.estimates.sonar;

import org.jspecify.annotations.Nullable;

/**
 * The salmon that the tower and the sonar counted in the same periods.
 *
 * @param periods how many periods both saw
 */
public record Agreement(int periods, double tower, double sonar) {
  public static final Agreement NONE = new Agreement(0, 0, 0);

  private static final double RATIO_LIMIT = 1.25;
  private static final double FISH_LIMIT = 5;

  Agreement plus(Agreement other) {
    return new Agreement(periods + other.periods, tower + other.tower, sonar + other.sonar);
  }

  /** Sonar fish for each tower fish, or null when the tower saw none go up. */
  public @Nullable Double ratio() {
    return tower > 0 ? sonar / tower : null;
  }

  /**
   * Whether one saw at least a quarter more than the other, and at least five fish more. Both watch
   * the same fish, so sampling error excuses no difference; the five fish allow for those that pass
   * between the two as a period starts or ends.
   */
  public boolean parted() {
    double more = Math.max(tower, sonar);
    double fewer = Math.min(tower, sonar);
    return Math.round(more - fewer) >= FISH_LIMIT && more >= RATIO_LIMIT * fewer;
  }
}

package org.towerlog.estimates.timing;

import java.time.LocalDate;
import java.util.List;

/**
 * A model that has learnt what it can from other years. Learning is the slow step, and its result
 * is a small record that can be stored; bringing in this season is quick.
 */
public interface GapModel {
  /**
   * Joint draws of days that were not seen, given those that were.
   *
   * @param season one year's direct estimates
   * @param dates at least one, all of that year, in order, and none with a direct estimate
   * @throws org.towerlog.estimates.CannotEstimate if the season does not support the model
   */
  Prediction predict(Passage season, List<LocalDate> dates, long seed);

  /** Whether the model knows enough about this time of year to be asked about it. */
  default boolean reaches(LocalDate date) {
    return true;
  }
}

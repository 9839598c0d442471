package org.towerlog.app.features.surveys;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;

/**
 * One year of a site's long series.
 *
 * @param interval90 null when it is unknown; not symmetric for a season with modelled days
 * @param method how it was found, in words
 * @param minimum the number to give when the estimate may not be given as the escapement; else null
 * @param status against that year's goal; null if it had none
 */
public record AnnualEscapement(
    int year,
    Estimate estimate,
    @Nullable Interval interval90,
    String method,
    Source source,
    @Nullable Double minimum,
    @Nullable GoalStatus status) {

  /** A figure that was entered or surveyed. */
  static AnnualEscapement of(
      SeasonKey season, Estimate estimate, String method, Source source, boolean minimum) {
    Interval goal = season.goal();
    Interval interval = estimate.interval90();
    double fish = estimate.value();
    GoalStatus status = null;
    if (goal != null) {
      // A goal for a boat survey is set in terms of its count.
      status =
          minimum && source != Source.BOAT
              ? GoalStatus.ofMinimum(fish, goal)
              : GoalStatus.of(fish, goal);
    }
    return new AnnualEscapement(
        season.year(),
        estimate,
        interval == null ? null : interval.notBelow(0),
        method,
        source,
        minimum ? fish : null,
        status);
  }

  /** The records that it comes from. */
  public enum Source {
    ENTERED,
    SEASON,
    BOAT,
    HISTORY
  }

  /** Whether this is the whole escapement, and so fit for a stock analysis. */
  public boolean whole() {
    return minimum == null;
  }

  /** The number to show: the estimate, or else the minimum. */
  public double fish() {
    return minimum == null ? estimate.value() : minimum;
  }

  public @Nullable Double se() {
    return whole() ? estimate.se() : null;
  }
}

package org.towerlog.app.features.surveys;

import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;

/**
 * One year of a site's long series.
 *
 * @param interval90 null when it is unknown; not symmetric for a season with modelled days
 * @param method how it was found, in words
 * @param minimum the number to give when the estimate may not be given as the escapement; else null
 */
public record AnnualEscapement(
    int year,
    Estimate estimate,
    @Nullable Interval interval90,
    String method,
    Source source,
    @Nullable Double minimum) {

  AnnualEscapement(
      int year, Estimate estimate, String method, Source source, @Nullable Double minimum) {
    this(year, estimate, estimate.interval90(), method, source, minimum);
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

  public @Nullable GoalStatus against(@Nullable Interval goal) {
    if (goal == null) {
      return null;
    }
    // A goal for a boat survey is set in terms of its count.
    return whole() || source == Source.BOAT
        ? GoalStatus.of(fish(), goal)
        : GoalStatus.ofMinimum(fish(), goal);
  }
}

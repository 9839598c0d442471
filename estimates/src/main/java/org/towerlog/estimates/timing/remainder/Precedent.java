package org.towerlog.estimates.timing.remainder;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.timing.DirectDays;

/**
 * The range of all earlier years, by which a season is seen to be unlike any.
 *
 * @param fewest the fewest fish that one had on the days counted this season
 * @param smallest the smallest whole run
 * @param usualShare the share of their runs that those days held, on average
 */
public record Precedent(
    int years, double fewest, double most, double smallest, double largest, double usualShare) {
  private static final int YEARS_NEEDED = 3;

  /** Until this share of a run has passed, an early or a late start says nothing of its size. */
  private static final double UNDER_WAY = 0.1;

  /** Null with under three earlier years that were at least half counted. */
  public static @Nullable Precedent of(DirectDays history, int year, DirectDays seen) {
    return of(PastRun.list(history.only(date -> date.getYear() < year)), new Days(seen, List.of()));
  }

  static @Nullable Precedent of(List<PastRun> earlier, Days days) {
    List<PastRun> runs = earlier.stream().filter(run -> run.countedShare() >= 0.5).toList();
    if (runs.size() < YEARS_NEEDED) {
      return null;
    }
    DoubleSummaryStatistics counts = new DoubleSummaryStatistics();
    DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (PastRun run : runs) {
      double counted = days.split(run, 0).counted();
      counts.accept(counted);
      totals.accept(run.total());
      shares.accept(counted / run.total());
    }
    return new Precedent(
        runs.size(),
        counts.getMin(),
        counts.getMax(),
        totals.getMin(),
        totals.getMax(),
        shares.getAverage());
  }

  /** The log of how many times below or above the range a count is; 0 if it is not. */
  double beyond(double counted) {
    if (countBelow(counted)) {
      return Split.size(fewest) - Split.size(counted);
    }
    return countAbove(counted) ? Split.size(counted) - Split.size(most) : 0;
  }

  /** Whether the run is under way, with fewer fish counted than any earlier year had. */
  public boolean countBelow(double counted) {
    return counted < fewest && usualShare >= UNDER_WAY;
  }

  /** Whether the run is under way, with more fish counted than any earlier year had. */
  public boolean countAbove(double counted) {
    return counted > most && (usualShare >= UNDER_WAY || counted > smallest);
  }
}

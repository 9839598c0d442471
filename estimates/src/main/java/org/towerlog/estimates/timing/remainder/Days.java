package org.towerlog.estimates.timing.remainder;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.timing.DirectDays;

/**
 * Which days of this season were counted, and which are asked for. Earlier years are divided in the
 * same way, so a late start or a flood is compared like with like.
 */
final class Days {
  /** The days over which a count's part in "recent" falls to 1/e. */
  private static final double RECENT_DAYS = 2;

  private final int[] counted;
  private final double[] recency;
  private final int[] asked;
  private final int[] between;
  private final PastRun season;

  Days(DirectDays seen, List<LocalDate> dates) {
    counted = seen.fish().keySet().stream().mapToInt(DirectDays::dayOfYear).distinct().toArray();
    asked = dates.stream().mapToInt(DirectDays::dayOfYear).toArray();
    season =
        seen.size() == 0
            ? new PastRun(0, new double[PastRun.DAYS], 0, 0, 0, 0)
            : PastRun.of(0, seen);
    recency =
        Arrays.stream(counted)
            .mapToDouble(day -> FastMath.exp((day - season.lastDay()) / RECENT_DAYS))
            .toArray();
    between =
        IntStream.range(season.firstDay(), season.lastDay())
            .filter(day -> Arrays.binarySearch(counted, day) < 0)
            .filter(day -> Arrays.binarySearch(asked, day) < 0)
            .toArray();
  }

  boolean anyCounted() {
    return counted.length > 0;
  }

  /** This season from its first direct day to its last, with gaps crossed by a straight line. */
  PastRun season() {
    return season;
  }

  /** This season so far, with nothing yet on the days asked for. */
  Split known() {
    return split(season, 0).withRest(0);
  }

  Split split(PastRun run, int later) {
    double recent = 0;
    for (int i = 0; i < counted.length; i++) {
      recent += recency[i] * run.on(counted[i], later);
    }
    return new Split(
        sum(counted, run, later), recent, sum(between, run, later), sum(asked, run, later));
  }

  /** A run's fish on each day asked for. */
  double[] asked(PastRun run, int later) {
    return Arrays.stream(asked).mapToDouble(day -> run.on(day, later)).toArray();
  }

  /**
   * The days asked for as this season alone suggests them: a straight line across a gap, and dying
   * away from either end. None is zero, so they can share out any number of fish.
   */
  double[] fading(double days) {
    int first = season.firstDay();
    int last = season.lastDay();
    double[] fish = new double[asked.length];
    for (int i = 0; i < fish.length; i++) {
      int nearest = anyCounted() ? Math.max(first, Math.min(last, asked[i])) : asked[i];
      int inward = Integer.signum(nearest - asked[i]);
      double level = (season.on(nearest, 0) + season.on(nearest + inward, 0)) / 2;
      fish[i] = (level + 0.1) * FastMath.exp(-Math.abs(asked[i] - nearest) / days);
    }
    return fish;
  }

  private static double sum(int[] days, PastRun run, int later) {
    double sum = 0;
    for (int day : days) {
      sum += run.on(day, later);
    }
    return sum;
  }
}

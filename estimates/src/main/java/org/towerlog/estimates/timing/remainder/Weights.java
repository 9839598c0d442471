package org.towerlog.estimates.timing.remainder;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/** How much each earlier year counts. The weights add up to 1. */
record Weights(double[] each) {
  /** What a year keeps of its weight for each year of age, in the long view and in the short. */
  static final double SLOW = 0.83;

  static final double QUICK = 0.43;

  /** What a year of pink salmon's other line counts for. */
  private static final double OTHER_LINE = 0.12;

  Weights {
    each = MathArrays.normalizeArray(each, 1);
  }

  /** Less for older years, and for those that were only partly counted. */
  static Weights of(List<PastRun> runs, int year, Habit habit, double kept) {
    boolean lines = habit == Habit.TWO_LINES;
    int latest = runs.get(0).year();
    return new Weights(
        runs.stream()
            .mapToDouble(
                run ->
                    FastMath.pow(kept, (latest - run.year()) / (lines ? 2.0 : 1))
                        * (lines && (year - run.year()) % 2 != 0 ? OTHER_LINE : 1)
                        * run.countedShare())
            .toArray());
  }

  Weights times(IntToDoubleFunction factor) {
    return new Weights(
        IntStream.range(0, each.length)
            .mapToDouble(k -> each[k] * factor.applyAsDouble(k))
            .toArray());
  }

  double mean(IntToDoubleFunction value) {
    double sum = 0;
    for (int k = 0; k < each.length; k++) {
      sum += each[k] * value.applyAsDouble(k);
    }
    return sum;
  }

  /** The number of equally weighted years that would tell as much. */
  double years() {
    return 1 / StatUtils.sumSq(each);
  }
}

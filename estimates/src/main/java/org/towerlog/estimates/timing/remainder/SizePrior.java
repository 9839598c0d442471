package org.towerlog.estimates.timing.remainder;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * How large the run is expected to be before any fish is counted, on the scale of {@link
 * Split#size}.
 *
 * @param latest the mean size of the last two or three years
 * @param usual the mean of the last ten or so
 * @param change half the mean square of the change from one year to the next, in the same line
 * @param years how many years those rest on
 * @param lineUnseen whether all of them are of pink salmon's other line
 */
record SizePrior(double latest, double usual, double change, double years, boolean lineUnseen) {
  /** The years' worth of weight that other rivers have in judging how much sizes vary. */
  private static final double OTHER_RIVERS = 7.4;

  /** The variance of log size between pink salmon's two lines. */
  private static final double BETWEEN_LINES = 2;

  /** The 95th percentile of Student's t with 7 degrees of freedom. */
  private static final double T_95 = 1.8946;

  /** No forecast is taken to be surer than this, as an SD of log size. */
  private static final double LEAST_SPREAD = 0.03;

  /**
   * About one run in a hundred is taken to be of any size at all. So counts that no timing can
   * explain overrule the prior, and a failing run is not taken for a late one.
   */
  private static final double SURPRISE = 0.0025;

  private static final double SURPRISE_SPREAD = 3;

  static SizePrior of(List<PastRun> runs, double[] sizes, int year, Habit habit) {
    boolean lines = habit == Habit.TWO_LINES;
    Weights slow = Weights.of(runs, year, habit, Weights.SLOW);
    IntToDoubleFunction change =
        k -> {
          for (int before = k + 1; before < sizes.length; before++) {
            if (!lines || (runs.get(k).year() - runs.get(before).year()) % 2 == 0) {
              return (sizes[k] - sizes[before]) * (sizes[k] - sizes[before]) / 2;
            }
          }
          return 0;
        };
    return new SizePrior(
        Weights.of(runs, year, habit, Weights.QUICK).mean(k -> sizes[k]),
        slow.mean(k -> sizes[k]),
        slow.mean(change),
        slow.years(),
        lines && runs.stream().allMatch(run -> (year - run.year()) % 2 != 0));
  }

  DoubleUnaryOperator density(Coefficients fitted, Habit habit) {
    double elsewhere =
        fitted.usualChange() * (habit == Habit.TWO_LINES ? fitted.twoLinesChange() : 1);
    double variance =
        (OTHER_RIVERS * elsewhere * elsewhere + years * change) / (OTHER_RIVERS + years - 1);
    double spread =
        fitted.sizeSpread()
            * fitted.width(habit)
            * Math.sqrt(variance * (1 + 1 / years) + (lineUnseen ? BETWEEN_LINES : 0));
    return density(usual + fitted.latestWeight() * (latest - usual), spread, spread);
  }

  /** Half of it lies on each side of the forecast, and 90% in its interval. */
  static DoubleUnaryOperator density(Forecast forecast) {
    double middle = Split.size(forecast.estimate());
    return density(
        middle,
        Math.max(LEAST_SPREAD, (middle - Split.size(forecast.lower90())) / T_95),
        Math.max(LEAST_SPREAD, (Split.size(forecast.upper90()) - middle) / T_95));
  }

  /** Student's t with 7 degrees of freedom, and the small chance of a surprise. */
  static DoubleUnaryOperator density(double middle, double below, double above) {
    return size -> {
      double spread = size < middle ? below : above;
      double z = (size - middle) / spread;
      double t = 1 + z * z / 7;
      double far = (size - middle) / SURPRISE_SPREAD;
      return 1 / (t * t * t * t * spread) + SURPRISE / (1 + far * far);
    };
  }
}

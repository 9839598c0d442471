package org.towerlog.estimates.timing.remainder;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * What a season and its earlier years say of R, the fish on the days that are not known. With A the
 * fish counted and L those of the last few days:
 *
 * <pre>
 * p(log R | A, L)  is proportional to  size(log(A + R)) x timing(log(A / R), log(L / R))
 * </pre>
 *
 * A run's size is taken to be independent of its timing. {@link SizePrior} is the first factor and
 * {@link Timing} the second. All that does not depend on the {@link Coefficients} is worked out
 * once, so that they can be fitted quickly.
 *
 * <p>When the count is outside all that earlier years had, their sizes are a doubtful guide. The
 * median stays, and the tails are stretched to hold what the timing alone would say.
 */
public final class Evidence {
  /** A count this many times beyond the earlier years' range has its tails stretched in full. */
  private static final double FAR_OUTSIDE = 1.5;

  /** The timing of such a year is taken to be this many times less sure. */
  private static final double OUTSIDE_SPREAD = 1.75;

  private final Habit habit;
  private final @Nullable Forecast forecast;
  private final SizePrior size;
  private final @Nullable Timing timing;
  private final double doubt;
  private final Grid grid;
  private final double[] sizes;
  private final double[] passedRatios;
  private final double[] recentRatios;

  Evidence(List<PastRun> runs, Days days, int year, Habit habit, @Nullable Forecast forecast) {
    this.habit = habit;
    this.forecast = forecast;
    double[] pastSizes =
        runs.stream().mapToDouble(run -> Split.size(days.split(run, 0).total())).toArray();
    size = SizePrior.of(runs, pastSizes, year, habit);
    timing =
        days.anyCounted() ? Timing.of(splits(runs, days), Timing.weights(runs, year, habit)) : null;
    grid =
        Grid.of(days.known(), forecast == null ? FastMath.exp(size.usual()) : forecast.upper90());
    Precedent precedent = Precedent.of(runs, days);
    double beyond = precedent == null ? 0 : precedent.beyond(days.known().counted());
    doubt = Math.min(1, beyond / FastMath.log(FAR_OUTSIDE));
    sizes = new double[grid.cells()];
    passedRatios = new double[grid.cells()];
    recentRatios = new double[grid.cells()];
    for (int cell = 0; cell < grid.cells(); cell++) {
      Split run = grid.at(cell);
      sizes[cell] = Split.size(run.total());
      passedRatios[cell] = run.passedRatio();
      recentRatios[cell] = run.recentRatio();
    }
  }

  /** Each year's split under each of {@link Timing#SHIFTS}. */
  static Split[][] splits(List<PastRun> runs, Days days) {
    return runs.stream()
        .map(
            run ->
                Arrays.stream(Timing.SHIFTS)
                    .mapToObj(later -> days.split(run, later))
                    .toArray(Split[]::new))
        .toArray(Split[][]::new);
  }

  /** The fish on the days that are known. */
  public double known() {
    return grid.known().total();
  }

  /** The fish on the other days at each quantile, given as shares in rising order. */
  public double[] rest(Coefficients fitted, double... shares) {
    DoubleUnaryOperator prior =
        forecast == null ? size.density(fitted, habit) : SizePrior.density(forecast);
    IntToDoubleFunction likelihood = likelihood(fitted, 1);
    double[] fish =
        grid.quantiles(
            cell -> prior.applyAsDouble(sizes[cell]) * likelihood.applyAsDouble(cell), shares);
    if (doubt > 0) {
      double[] alone = grid.quantiles(likelihood(fitted, OUTSIDE_SPREAD), shares);
      Arrays.setAll(fish, i -> stretched(fish[i], alone[i], shares[i]));
    }
    return fish;
  }

  private IntToDoubleFunction likelihood(Coefficients fitted, double spread) {
    if (timing == null) {
      return cell -> 1;
    }
    DoubleBinaryOperator density = timing.widened(spread).density(fitted, habit);
    return cell -> density.applyAsDouble(passedRatios[cell], recentRatios[cell]);
  }

  /** A quantile moved outward toward another: not at all at the median, and fully at 5% and 95%. */
  private double stretched(double fish, double alone, double share) {
    double outer = share < 0.5 ? Math.min(fish, alone) : Math.max(fish, alone);
    double part = doubt * Math.min(1, Math.abs(share - 0.5) / 0.45);
    return (fish + 1) * FastMath.pow((outer + 1) / (fish + 1), part) - 1;
  }
}

package org.towerlog.estimates.timing.remainder;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.TooLittleHistory;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;

/**
 * The outlook of a site with no earlier year. It goes by how runs on other rivers went on from a
 * season that looked like this one: how strongly fish are passing, and for how long they have.
 */
public final class FirstSeason {
  /** With fewer fish than this, a few strays would be taken for the whole run. */
  private static final int FISH_NEEDED = 100;

  /** The run is timed from the day by which this share of the count had passed. */
  private static final double BEGUN = 0.1;

  /** The SD of the log of a gap's fish, about the straight line across it. */
  private static final double GAP_SPREAD = 0.5;

  private static final double LEAST_FADING_DAYS = 3;

  private final DirectDays seen;
  private final Days days;
  private final Split known;

  public FirstSeason(DirectDays seen) {
    this.seen = seen;
    days = new Days(seen, List.of());
    known = days.known();
  }

  /** Whether enough has been counted to go by. */
  public boolean begun() {
    return seen.useful() && seen.sum() >= FISH_NEEDED;
  }

  void requireBegun() {
    if (!begun()) {
      throw new TooLittleHistory(
          "With no earlier year to go by, it needs %d days counted and %d fish."
              .formatted(Passage.DAYS_IN_A_USEFUL_YEAR, FISH_NEEDED));
    }
  }

  /** The two predictors of {@link Coefficients.FirstSeason}. */
  public double[] predictors() {
    return new double[] {
      FastMath.log(known.recent() / known.total() + 0.002), FastMath.log(length())
    };
  }

  /** What they predict, for a run that ends at this total. */
  public double response(double total) {
    return response(known.withRest(Math.max(0, total - known.total())));
  }

  private double response(Split run) {
    return run.logRest() - FastMath.log(known.total() + 1);
  }

  private int length() {
    return days.season().lastDay() - days.season().dayOf(BEGUN) + 1;
  }

  /** A draw of the dates for each quantile of the fish to come. */
  double[][] draws(
      List<LocalDate> dates,
      Coefficients.FirstSeason fitted,
      @Nullable Forecast forecast,
      double[] shares,
      RandomGenerator random) {
    requireBegun();
    double[] x = predictors();
    double middle = fitted.intercept() + fitted.recent() * x[0] + fitted.length() * x[1];
    DoubleUnaryOperator likelihood = SizePrior.density(middle, fitted.spread(), fitted.spread());
    DoubleUnaryOperator prior = forecast == null ? size -> 1 : SizePrior.density(forecast);
    Grid grid = Grid.of(known, forecast == null ? 0 : forecast.upper90());
    double[] toCome =
        grid.quantiles(
            cell ->
                likelihood.applyAsDouble(response(grid.at(cell)))
                    * prior.applyAsDouble(Split.size(grid.at(cell).total())),
            shares);
    int past = (int) dates.stream().filter(seen.fish().lastKey()::isAfter).count();
    Days asked = new Days(seen, dates);
    double[] gaps = asked.fading(LEAST_FADING_DAYS);
    double[] ahead = asked.fading(Math.max(LEAST_FADING_DAYS, length() / 2.0));
    double aheadSum = Arrays.stream(ahead, past, ahead.length).sum();
    double[][] draws = new double[shares.length][];
    for (int i = 0; i < draws.length; i++) {
      draws[i] = MathArrays.scale(FastMath.exp(GAP_SPREAD * random.nextGaussian()), gaps);
      for (int d = past; d < ahead.length; d++) {
        draws[i][d] = toCome[i] * ahead[d] / aheadSum;
      }
    }
    return draws;
  }
}

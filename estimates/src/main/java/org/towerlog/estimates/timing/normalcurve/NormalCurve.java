package org.towerlog.estimates.timing.normalcurve;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;

/**
 * Mueter's models A and B, which need no history: count = E * normal density(t; M, S) + error, with
 * the {@link Errors} fitted along with the curve by maximum likelihood.
 *
 * @param byShift true for A, on shifts, and false for B, on days
 */
public record NormalCurve(boolean byShift) implements GapModel {
  private static final int COUNTS_NEEDED = 10;
  private static final double TOLERANCE = 1e-9;

  /** Starts for a, as a share of the mean count: the likelihood can have a summit for each. */
  private static final double[] STARTS = {0.02, 0.3};

  @Override
  public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
    if (byShift && season.shifts().isEmpty()) {
      throw new CannotEstimate(
          "The normal curve by shift needs hourly tower counts, and this season has none.");
    }
    Series series = byShift ? Series.byShift(season.shifts()) : Series.byDay(season.own());
    SeasonFit.require(series, COUNTS_NEEDED);
    MultivariateFunction likelihood =
        point -> series.logLikelihood(Bell.at(point), Errors.at(point, 3));
    double[] guess = series.guess();
    Summit summit =
        Arrays.stream(STARTS)
            .map(share -> Math.sqrt(share * StatUtils.mean(series.fish())))
            .mapToObj(a -> new double[] {guess[0], guess[1], guess[2], a, 0.6, 0.3})
            .map(start -> Summit.climb(likelihood, start, TOLERANCE))
            .map(rough -> Summit.climb(likelihood, rough.point(), TOLERANCE))
            .max(Comparator.comparingDouble(Summit::height))
            .orElseThrow();
    return new SeasonFit(series, summit, Errors.at(summit.point(), 3))
        .predict(dates, seed, List.of());
  }
}

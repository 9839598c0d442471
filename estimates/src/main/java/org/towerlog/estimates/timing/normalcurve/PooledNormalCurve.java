package org.towerlog.estimates.timing.normalcurve;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;

/**
 * Mueter's model C, fitted to history: each year has its own E, its M and S come from normal
 * distributions, and the errors are alike in all years. The fit is by EM, with each year's
 * posterior taken as normal about its mode.
 */
public record PooledNormalCurve(Spread peak, Spread spread, Errors errors) implements GapModel {
  public static final int YEARS_NEEDED = 3;

  private static final int DAYS_NEEDED = 3;
  private static final int ROUNDS = 15;
  private static final double FIRST_VARIANCE = 4;
  private static final double TOLERANCE = 1e-6;

  /** A normal distribution over years, in days. */
  public record Spread(double mean, double sd) {
    private static Spread of(double[] values, double[] variances) {
      return new Spread(
          StatUtils.mean(values),
          Math.sqrt(StatUtils.populationVariance(values) + StatUtils.mean(variances)));
    }

    private double logDensity(double value) {
      return -(value - mean) * (value - mean) / (2 * sd * sd);
    }
  }

  public static PooledNormalCurve fit(Passage history) {
    DirectDays useful = history.usefulYears(YEARS_NEEDED, "normal-curve-c").own();
    List<Series> years =
        useful.years().stream().map(year -> Series.byDay(useful.in(year))).toList();
    double[][] points = years.stream().map(Series::guess).toArray(double[][]::new);
    double[] scatter = {Math.sqrt(useful.sum() / useful.size() / 10), 0.6, 0.3};
    double[] peakVariances = new double[points.length];
    Arrays.fill(peakVariances, FIRST_VARIANCE);
    double[] spreadVariances = peakVariances.clone();
    PooledNormalCurve model = of(points, peakVariances, spreadVariances, scatter);
    for (int round = 0; round < ROUNDS; round++) {
      for (int k = 0; k < points.length; k++) {
        try {
          Summit summit = model.climb(years.get(k), points[k]);
          RealMatrix covariance = summit.bellCovariance();
          points[k] = summit.point();
          peakVariances[k] = covariance.getEntry(1, 1);
          spreadVariances[k] = covariance.getEntry(2, 2) * FastMath.exp(2 * points[k][2]);
        } catch (CannotEstimate noPeak) {
          // A year that fixes no curve is no reason to give up the others: it keeps its last guess.
          peakVariances[k] = model.peak().sd() * model.peak().sd();
          spreadVariances[k] = model.spread().sd() * model.spread().sd();
        }
      }
      scatter =
          Summit.climb(
                  at -> logLikelihood(years, points, Errors.at(at, 0)), scatter, 100 * TOLERANCE)
              .point();
      model = of(points, peakVariances, spreadVariances, scatter);
    }
    return model;
  }

  @Override
  public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
    Series series = Series.byDay(season.own());
    SeasonFit.require(series, DAYS_NEEDED);
    double[] usual = {series.guess()[0], peak.mean(), FastMath.log(spread.mean())};
    Summit summit = climb(series, climb(series, usual).point());
    return new SeasonFit(series, summit, errors)
        .predict(
            dates,
            seed,
            List.of(
                new Diagnostic("mean M over years", peak.mean()),
                new Diagnostic("SD of M over years", peak.sd()),
                new Diagnostic("mean S over years", spread.mean()),
                new Diagnostic("SD of S over years", spread.sd())));
  }

  private Summit climb(Series series, double[] start) {
    return Summit.climb(
        point -> {
          Bell bell = Bell.at(point);
          return series.logLikelihood(bell, errors)
              + peak.logDensity(bell.peak())
              + spread.logDensity(bell.spread());
        },
        start,
        TOLERANCE);
  }

  private static double logLikelihood(List<Series> years, double[][] points, Errors errors) {
    double sum = 0;
    for (int k = 0; k < points.length; k++) {
      sum += years.get(k).logLikelihood(Bell.at(points[k]), errors);
    }
    return sum;
  }

  private static PooledNormalCurve of(
      double[][] points, double[] peakVariances, double[] spreadVariances, double[] scatter) {
    List<Bell> bells = Arrays.stream(points).map(Bell::at).toList();
    return new PooledNormalCurve(
        Spread.of(bells.stream().mapToDouble(Bell::peak).toArray(), peakVariances),
        Spread.of(bells.stream().mapToDouble(Bell::spread).toArray(), spreadVariances),
        Errors.at(scatter, 0));
  }
}

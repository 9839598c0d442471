package org.towerlog.estimates.timing.normalcurve;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Prediction;

/** A season's fitted curve. Draws carry the doubt about the curve and the scatter about it. */
record SeasonFit(Series series, Summit summit, Errors errors) {
  private static final int DRAWS = 2000;

  /** An SE of log E beyond which the counts cannot be said to fix the run's size. */
  private static final double LARGEST_LOG_SE = 1;

  static void require(Series series, int needed) {
    if (series.size() < needed) {
      throw new CannotEstimate(
          "This normal curve needs %d counted %s from the season's first fish to its last. It has %d."
              .formatted(needed, series.perDay() == 1 ? "days" : "shifts", series.size()));
    }
  }

  Prediction predict(List<LocalDate> dates, long seed, List<Diagnostic> more) {
    RealMatrix covariance = summit.bellCovariance();
    if (!(covariance.getEntry(0, 0) < LARGEST_LOG_SE * LARGEST_LOG_SE)) {
      throw Summit.noPeak();
    }
    RealMatrix factor = new CholeskyDecomposition(covariance, 1e-9, 0).getL();
    RandomGenerator random = Chains.generator(seed, 0);
    int[] days = dates.stream().mapToInt(DirectDays::dayOfYear).toArray();
    double[] best = Arrays.copyOf(summit.point(), 3);
    double[][] draws = new double[DRAWS][];
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] normals = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
      draws[draw] =
          series.draw(
              days, Bell.at(MathArrays.ebeAdd(best, factor.operate(normals))), errors, random);
    }
    Bell bell = Bell.at(best);
    List<Diagnostic> figures =
        List.of(
            new Diagnostic(
                "E", bell.escapement(), bell.escapement() * Math.sqrt(covariance.getEntry(0, 0))),
            new Diagnostic("M", bell.peak(), Math.sqrt(covariance.getEntry(1, 1))),
            new Diagnostic(
                "S", bell.spread(), bell.spread() * Math.sqrt(covariance.getEntry(2, 2))),
            new Diagnostic("a", errors.a()),
            new Diagnostic("q", errors.q()),
            new Diagnostic("phi", errors.phi()),
            new Diagnostic("counts fitted", series.size()));
    return new Prediction(dates, draws, Stream.concat(figures.stream(), more.stream()).toList());
  }
}

package org.towerlog.estimates.timing.correlated;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * One year as a Gaussian process: the model made linear in the year's effects, about a guess at
 * them. Solving it gives a better guess, which is a Gauss-Newton step toward their posterior mode.
 */
final class Linearised {
  private static final double[][] CORRELATION_BY_LAG =
      Term.ALL.stream()
          .map(
              term ->
                  IntStream.range(0, 366)
                      .mapToDouble(lag -> lag == 0 ? 1 : FastMath.exp(-lag / term.memory))
                      .toArray())
          .toArray(double[][]::new);

  private final Points points;
  private final Effects expected;
  private final double[] variances;
  private final double[][] loadings;
  private final UsualCurve.Basis[] bases;
  private final double[] mean;
  private final Cholesky covariance;
  private final double[] residuals;
  private final double[] solved;

  /**
   * Factors the covariance of all the points.
   *
   * @param expected the effects' prior mean
   * @param guess the effects about which to linearise
   */
  Linearised(
      Points points, List<UsualCurve> curves, double[] variances, Effects expected, Effects guess) {
    this.points = points;
    this.expected = expected;
    this.variances = variances;
    loadings = new double[Term.Loading.values().length][points.size()];
    bases = new UsualCurve.Basis[points.size()];
    mean = new double[points.size()];
    for (int i = 0; i < mean.length; i++) {
      place(i, curves.get(points.river()[i]), guess);
    }
    covariance = new Cholesky(covarianceMatrix());
    residuals = new double[points.seen()];
    Arrays.setAll(residuals, i -> points.z()[i] - mean[i]);
    solved = covariance.solve(residuals);
  }

  private void place(int i, UsualCurve curve, Effects guess) {
    int river = points.river()[i];
    double pace = FastMath.exp(-guess.length(river));
    double fromMiddle = (points.day()[i] - curve.middle() - guess.lateness(river)) * pace;
    bases[i] = curve.basis(curve.middle() + fromMiddle);
    double fish = FastMath.exp(guess.size(river) + curve.height(bases[i]));
    double weight = fish / (fish + Points.OFFSET);
    double slope = weight * curve.slope(bases[i]);
    loadings[Term.Loading.SIZE.ordinal()][i] = weight;
    loadings[Term.Loading.TIMING.ordinal()][i] = -slope * pace;
    loadings[Term.Loading.LENGTH.ordinal()][i] = -slope * fromMiddle;
    loadings[Term.Loading.SPELL.ordinal()][i] = Math.sqrt(weight);
    loadings[Term.Loading.COUNTING.ordinal()][i] = Math.sqrt(weight * (1 - weight));
    loadings[Term.Loading.EVEN.ordinal()][i] = 1;
    mean[i] = FastMath.log(fish + Points.OFFSET);
    for (int kind = 0; kind < Effects.KINDS; kind++) {
      mean[i] += loadings[kind][i] * (expected.values()[kind][river] - guess.values()[kind][river]);
    }
  }

  private double[][] covarianceMatrix() {
    double[][] matrix = new double[points.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = new double[i + 1];
      for (Term term : Term.ALL) {
        double[] loading = loadings[term.loading.ordinal()];
        double[] byLag = CORRELATION_BY_LAG[term.ordinal()];
        double scale = variances[term.ordinal()] * loading[i];
        for (int j = term.memory == 0 ? i : 0; j <= i; j++) {
          if (term.shared || points.river()[i] == points.river()[j]) {
            matrix[i][j] += scale * loading[j] * byLag[Math.abs(points.day()[i] - points.day()[j])];
          }
        }
      }
    }
    return matrix;
  }

  /** The posterior mean of the effects. */
  Effects effects() {
    double[][] values =
        Arrays.stream(expected.values()).map(double[]::clone).toArray(double[][]::new);
    for (Term term : Term.ALL) {
      int kind = term.loading.ordinal();
      for (int i = 0; term.yearly() && i < solved.length; i++) {
        for (int river = 0; river < Effects.RIVERS; river++) {
          if (term.shared || river == points.river()[i]) {
            values[kind][river] += variances[term.ordinal()] * loadings[kind][i] * solved[i];
          }
        }
      }
    }
    return new Effects(values);
  }

  /** The sum over pairs of days of a symmetric matrix times a term's covariance at variance 1. */
  double against(Term term, double[][] lowerTriangle) {
    double[] loading = loadings[term.loading.ordinal()];
    double[] byLag = CORRELATION_BY_LAG[term.ordinal()];
    double sum = 0;
    for (int i = 0; i < lowerTriangle.length; i++) {
      double[] row = lowerTriangle[i];
      double others = 0;
      for (int j = term.memory == 0 ? i : 0; j < i; j++) {
        if (term.shared || points.river()[i] == points.river()[j]) {
          others += row[j] * loading[j] * byLag[Math.abs(points.day()[i] - points.day()[j])];
        }
      }
      sum += loading[i] * (2 * others + row[i] * loading[i]);
    }
    return sum;
  }

  /** The part of a point's N + offset that is fish, by the curve: near 0 outside the run. */
  double weight(int i) {
    return loadings[Term.Loading.SIZE.ordinal()][i];
  }

  UsualCurve.Basis basis(int i) {
    return bases[i];
  }

  /** A point's prior mean. */
  double mean(int i) {
    return mean[i];
  }

  Cholesky covariance() {
    return covariance;
  }

  /** The seen days less their prior means. */
  double[] residuals() {
    return residuals;
  }

  /** The residuals times the inverse of their covariance. */
  double[] solved() {
    return solved;
  }
}

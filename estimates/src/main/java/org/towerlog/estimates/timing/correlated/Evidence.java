package org.towerlog.estimates.timing.correlated;

import java.util.List;

/**
 * What one year says about the variances and the usual curves. With K the year's covariance, r its
 * residuals, B a term's covariance at variance 1, and X the derivatives of the mean by the curves'
 * coefficients:
 *
 * @param effects the year's next guess
 * @param found r' K^-1 B K^-1 r for each term
 * @param expected trace(K^-1 B), which the marginal likelihood at its maximum makes equal to that
 * @param information X' K^-1 X
 * @param score X' K^-1 r
 */
record Evidence(
    Effects effects, double[] found, double[] expected, double[][] information, double[] score) {

  static Evidence of(Linearised year, Points points, List<UsualCurve> curves) {
    double[] solved = year.solved();
    double[][] inverse = year.covariance().inverse();
    double[][] outer = new double[solved.length][];
    for (int i = 0; i < outer.length; i++) {
      outer[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        outer[i][j] = solved[i] * solved[j];
      }
    }
    double[][] derivatives = derivatives(year, points, curves);
    int n = derivatives.length;
    double[] score = new double[n];
    double[][] information = new double[n][n];
    for (int a = 0; a < n; a++) {
      score[a] = Cholesky.dot(derivatives[a], solved);
      derivatives[a] = year.covariance().whiten(derivatives[a]);
      for (int b = 0; b <= a; b++) {
        information[a][b] = Cholesky.dot(derivatives[a], derivatives[b]);
      }
    }
    return new Evidence(
        year.effects(),
        Term.ALL.stream().mapToDouble(term -> year.against(term, outer)).toArray(),
        Term.ALL.stream().mapToDouble(term -> year.against(term, inverse)).toArray(),
        information,
        score);
  }

  /** A row for each coefficient, the own river's first. */
  private static double[][] derivatives(Linearised year, Points points, List<UsualCurve> curves) {
    int coefficients = curves.stream().mapToInt(curve -> curve.coefficients().length).sum();
    double[][] derivatives = new double[coefficients][points.seen()];
    for (int i = 0; i < points.seen(); i++) {
      UsualCurve.Basis basis = year.basis(i);
      int first = points.river()[i] * curves.get(0).coefficients().length + basis.first();
      for (int k = 0; k < basis.heights().length; k++) {
        derivatives[first + k][i] = year.weight(i) * basis.heights()[k];
      }
    }
    return derivatives;
  }
}

package org.towerlog.estimates.timing.correlated;

import org.towerlog.estimates.CannotEstimate;

/**
 * A covariance matrix as L L'. A fit factors and inverts some hundreds of these, so this works on
 * bare lower triangles, without the copies and checks of a general library.
 */
final class Cholesky {
  private final double[][] lower;

  /** Factors a matrix in place. Row i needs only its first i + 1 entries. */
  Cholesky(double[][] matrix) {
    lower = matrix;
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, lower[j], 0, j)) / lower[j][j];
      }
      double rest = row[i] - dot(row, row, 0, i);
      if (!(rest > 0 && Double.isFinite(rest))) {
        throw new CannotEstimate(
            "The correlated model cannot be fitted: these days do not form a run.");
      }
      row[i] = Math.sqrt(rest);
    }
  }

  static double dot(double[] a, double[] b, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i + 1 < to; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return i < to ? even + odd + a[i] * b[i] : even + odd;
  }

  static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Row i of L, not copied. */
  double[] row(int i) {
    return lower[i];
  }

  /** Solves L x = b, in the leading rows that b has. */
  double[] whiten(double[] b) {
    double[] x = new double[b.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] - dot(lower[i], x, 0, i)) / lower[i][i];
    }
    return x;
  }

  /** Solves L L' x = b. */
  double[] solve(double[] b) {
    double[] x = whiten(b);
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      for (int j = 0; j < i; j++) {
        x[j] -= lower[i][j] * x[i];
      }
    }
    return x;
  }

  /** The lower triangle of the inverse of L L'. */
  double[][] inverse() {
    int n = lower.length;
    double[][] columns = new double[n][n];
    double[][] inverse = new double[n][];
    for (int i = 0; i < n; i++) {
      double[] column = columns[i];
      column[i] = 1 / lower[i][i];
      for (int k = i + 1; k < n; k++) {
        column[k] = -dot(lower[k], column, i, k) / lower[k][k];
      }
      inverse[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        inverse[i][j] = dot(column, columns[j], i, n);
      }
    }
    return inverse;
  }
}

package org.towerlog.estimates.sampling;

import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;

/** The change of scale x = L z that makes a posterior with covariance L L' round. */
final class Metric {
  private final double[][] lower;

  private Metric(double[][] lower) {
    this.lower = lower;
  }

  static Metric unit(int size) {
    return new Metric(MatrixUtils.createRealIdentityMatrix(size).getData());
  }

  /** From warm-up draws. Correlations are shrunk towards zero while the draws are few. */
  static Metric of(List<double[]> draws) {
    RealMatrix covariance = new Covariance(draws.toArray(double[][]::new)).getCovarianceMatrix();
    int size = covariance.getRowDimension();
    double kept = draws.size() / (draws.size() + 0.5 * size);
    for (int i = 0; i < size; i++) {
      covariance.addToEntry(i, i, 1e-10);
      for (int j = 0; j < i; j++) {
        covariance.multiplyEntry(i, j, kept);
        covariance.multiplyEntry(j, i, kept);
      }
    }
    return new Metric(new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData());
  }

  /** Adds {@code step * L momentum} to the position. */
  void drift(double[] position, double[] momentum, double step) {
    for (int i = 0; i < position.length; i++) {
      double[] row = lower[i];
      double velocity = 0;
      for (int j = 0; j <= i; j++) {
        velocity += row[j] * momentum[j];
      }
      position[i] += step * velocity;
    }
  }

  /** Adds {@code step * L' gradient} to the momentum. */
  void kick(double[] momentum, double[] gradient, double step) {
    for (int i = 0; i < momentum.length; i++) {
      double[] row = lower[i];
      double push = step * gradient[i];
      for (int j = 0; j <= i; j++) {
        momentum[j] += row[j] * push;
      }
    }
  }
}

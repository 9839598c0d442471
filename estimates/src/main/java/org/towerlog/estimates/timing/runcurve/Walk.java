package org.towerlog.estimates.timing.runcurve;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.FastMath;

/**
 * Random-walk Metropolis proposals for a few parameters. In warm-up it learns their covariance, in
 * windows of doubling length, and a step length at which about a third are accepted.
 */
final class Walk {
  private static final double ACCEPTANCE = 0.35;
  private static final int FIRST_WINDOW = 40;

  private final List<double[]> window = new ArrayList<>();
  private int windowLength = FIRST_WINDOW;
  private double[][] factor;
  private double step = 1;

  Walk(double... spreads) {
    factor = MatrixUtils.createRealDiagonalMatrix(spreads).getData();
  }

  static boolean accepts(double logRatio, RandomGenerator random) {
    return logRatio >= 0 || random.nextDouble() < FastMath.exp(logRatio);
  }

  double[] propose(double[] from, RandomGenerator random) {
    double[] to = from.clone();
    for (int j = 0; j < to.length; j++) {
      double normal = step * random.nextGaussian();
      for (int i = j; i < to.length; i++) {
        to[i] += factor[i][j] * normal;
      }
    }
    return to;
  }

  /** Learns the step length alone. */
  void learn(boolean accepted) {
    step *= 1 + 0.1 * ((accepted ? 1 : 0) - ACCEPTANCE);
  }

  void learn(boolean accepted, double[] now) {
    learn(accepted);
    window.add(now);
    if (window.size() == windowLength) {
      RealMatrix old = MatrixUtils.createRealMatrix(factor).scalarMultiply(step / 4);
      RealMatrix covariance =
          new Covariance(window.toArray(double[][]::new))
              .getCovarianceMatrix()
              .add(old.multiply(old.transpose()));
      factor = new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
      step = 2.4 / Math.sqrt(now.length);
      window.clear();
      windowLength *= 2;
    }
  }
}

package org.towerlog.estimates.timing.normalcurve;

import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.towerlog.estimates.CannotEstimate;

/** The highest point of a log likelihood. */
record Summit(MultivariateFunction function, double[] point) {
  private static final int MOST_EVALUATIONS = 20_000;
  private static final double STEP = 1e-3;

  /** Climbs by Nelder and Mead's simplex. */
  static Summit climb(MultivariateFunction function, double[] start, double tolerance) {
    MultivariateFunction safe =
        point -> {
          double value = function.value(point);
          return Double.isFinite(value) ? value : -Double.MAX_VALUE;
        };
    try {
      PointValuePair top =
          new SimplexOptimizer(0, tolerance)
              .optimize(
                  new MaxEval(MOST_EVALUATIONS),
                  new ObjectiveFunction(safe),
                  GoalType.MAXIMIZE,
                  new InitialGuess(start),
                  new NelderMeadSimplex(start.length, 0.2));
      return new Summit(safe, top.getPoint());
    } catch (TooManyEvaluationsException e) {
      throw noPeak();
    }
  }

  static CannotEstimate noPeak() {
    return new CannotEstimate(
        "No one normal curve fits these days best. It needs counts on both sides of the run's peak.");
  }

  double height() {
    return function.value(point);
  }

  /** The covariance of log E, M and log S, the first three parameters, from the curvature. */
  RealMatrix bellCovariance() {
    int n = point.length;
    RealMatrix curvature = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double second =
            near(i, 1, j, 1) - near(i, 1, j, -1) - near(i, -1, j, 1) + near(i, -1, j, -1);
        curvature.setEntry(i, j, -second / (4 * STEP * STEP));
        curvature.setEntry(j, i, curvature.getEntry(i, j));
      }
    }
    try {
      RealMatrix inverse =
          new CholeskyDecomposition(curvature).getSolver().getInverse().getSubMatrix(0, 2, 0, 2);
      return inverse.add(inverse.transpose()).scalarMultiply(0.5);
    } catch (NonPositiveDefiniteMatrixException e) {
      throw noPeak();
    }
  }

  private double near(int i, int stepsI, int j, int stepsJ) {
    double[] moved = point.clone();
    moved[i] += stepsI * STEP;
    moved[j] += stepsJ * STEP;
    return function.value(moved);
  }
}

package org.towerlog.estimates.stock.catchage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * The Gauss-Newton picture of a problem around one point, and the damped steps that it suggests.
 */
final class LocalModel {
  private static final int PASSES = 8;

  private final List<Dual> limits;
  private final double[] shifts;
  private final double stiffness;
  private final double[] roomBelow;
  private final double[] roomAbove;
  private final double[][] normal;
  private final double[] gradient;

  LocalModel(
      Minimiser.Terms terms,
      double[] shifts,
      double stiffness,
      double[] point,
      double[] lower,
      double[] upper) {
    limits = terms.limits();
    this.shifts = shifts;
    this.stiffness = stiffness;
    roomBelow = MathArrays.ebeSubtract(lower, point);
    roomAbove = MathArrays.ebeSubtract(upper, point);
    normal = new double[point.length][point.length];
    gradient = new double[point.length];
    for (Dual residual : terms.residuals()) {
      add(normal, gradient, residual, residual.value, 1);
    }
  }

  /** Keeps the largest curvature seen along each unknown, which is what damping is scaled by. */
  void raise(double[] curvature) {
    for (int i = 0; i < curvature.length; i++) {
      curvature[i] = Math.max(Math.max(curvature[i], 1e-6), normal[i][i]);
    }
  }

  /**
   * The most that could be gained by moving any one unknown, within its bounds. At a minimum that
   * is nothing; where a slope is not a number, neither is this.
   */
  double gainLeft() {
    double[][] matrix = Arrays.stream(normal).map(double[]::clone).toArray(double[][]::new);
    double[] slope = gradient.clone();
    penalise(matrix, slope, new boolean[limits.size()], new double[slope.length]);
    double most = 0;
    for (int i = 0; i < slope.length; i++) {
      if (slope[i] != 0) {
        double step = Math.max(roomBelow[i], Math.min(roomAbove[i], -slope[i] / matrix[i][i]));
        most = Math.max(most, -step * (2 * slope[i] + step * matrix[i][i]));
      }
    }
    return most;
  }

  /**
   * A step that looks ahead: when it would cross a bound or a limit, it is solved again with that
   * unknown held at the bound, or with that limit's penalty on.
   */
  double[] step(double damping, double[] curvature) {
    int n = gradient.length;
    double[][] matrix = Arrays.stream(normal).map(double[]::clone).toArray(double[][]::new);
    double[] slope = gradient.clone();
    double[] step = new double[n];
    boolean[] penalised = new boolean[limits.size()];
    boolean[] held = new boolean[n];
    penalise(matrix, slope, penalised, step);
    for (int i = 0; i < n; i++) {
      matrix[i][i] += damping * curvature[i];
      held[i] = slope[i] > 0 ? roomBelow[i] == 0 : roomAbove[i] == 0;
    }
    boolean changed = true;
    for (int pass = 0; changed && pass < PASSES; pass++) {
      solve(matrix, slope, held, step);
      changed = hold(held, step) || penalise(matrix, slope, penalised, step);
    }
    return step;
  }

  private boolean hold(boolean[] held, double[] step) {
    boolean changed = false;
    for (int i = 0; i < step.length; i++) {
      if (step[i] < roomBelow[i] || step[i] > roomAbove[i]) {
        step[i] = step[i] < 0 ? roomBelow[i] : roomAbove[i];
        held[i] = true;
        changed = true;
      }
    }
    return changed;
  }

  private boolean penalise(double[][] matrix, double[] slope, boolean[] penalised, double[] step) {
    boolean changed = false;
    for (int i = 0; i < penalised.length; i++) {
      Dual limit = limits.get(i);
      double excess = limit.value + shifts[i];
      if (!penalised[i] && excess + limit.change(step) > 0) {
        add(matrix, slope, limit, excess, stiffness);
        penalised[i] = true;
        changed = true;
      }
    }
    return changed;
  }

  /** Solves for the steps that are not held. A system that is numerically singular gives none. */
  private static void solve(double[][] matrix, double[] slope, boolean[] held, double[] step) {
    int[] free = IntStream.range(0, held.length).filter(i -> !held[i]).toArray();
    double[][] reduced = new double[free.length][free.length];
    double[] right = new double[free.length];
    for (int row = 0; row < free.length; row++) {
      double[] whole = matrix[free[row]];
      right[row] = -slope[free[row]];
      for (int j = 0; j < held.length; j++) {
        right[row] -= held[j] ? whole[j] * step[j] : 0;
      }
      for (int column = 0; column < free.length; column++) {
        reduced[row][column] = whole[free[column]];
      }
    }
    try {
      RealVector solved =
          new CholeskyDecomposition(new Array2DRowRealMatrix(reduced, false), 1, 0)
              .getSolver()
              .solve(new ArrayRealVector(right, false));
      for (int row = 0; row < free.length; row++) {
        step[free[row]] = solved.getEntry(row);
      }
    } catch (MathIllegalArgumentException singular) {
      Arrays.fill(step, 0);
    }
  }

  private static void add(
      double[][] matrix, double[] slope, Dual term, double value, double weight) {
    for (int i = 0; i < term.unknowns.length; i++) {
      double[] row = matrix[term.unknowns[i]];
      slope[term.unknowns[i]] += weight * value * term.slopes[i];
      for (int j = 0; j < term.unknowns.length; j++) {
        row[term.unknowns[j]] += weight * (term.slopes[i] * term.slopes[j]);
      }
    }
  }
}

package org.towerlog.estimates.stock.catchage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Least squares with bounds on the unknowns and limits on functions of them.
 *
 * <p>Steps are Levenberg-Marquardt. A limit c &lt;= 0 enters as the augmented Lagrangian penalty
 * stiffness x max(0, c + shift)^2, and the shifts grow between rounds until no limit is broken.
 * Commons Math's least-squares optimisers have neither bounds nor limits, and the best fit of a
 * catch-age model usually lies on several.
 */
final class Minimiser {
  static final int STANDARD_STEPS = 2000;
  private static final double SETTLED = 1e-11;
  private static final double FLAT = 1e-6;
  private static final double LIMIT_TOLERANCE = 1e-7;
  private static final double MOST_DAMPING = 1e9;

  /** The problem at one point: residuals to be made small, and limits to be kept at or below 0. */
  record Terms(List<Dual> residuals, List<Dual> limits) {
    Terms with(List<Dual> moreLimits) {
      return new Terms(residuals, Stream.concat(limits.stream(), moreLimits.stream()).toList());
    }
  }

  private final Function<double[], Terms> problem;
  private final double[] lower;
  private final double[] upper;
  private final double stiffness;
  private final double[] curvature;
  private double[] point;
  private Terms terms;
  private final double[] shifts;
  private int stepsLeft;

  /**
   * Starts from a point at which every residual is finite.
   *
   * @param stiffness well above the objective's own curvature along any limit
   */
  Minimiser(
      Function<double[], Terms> problem,
      double[] start,
      double[] lower,
      double[] upper,
      double stiffness,
      int steps) {
    this.problem = problem;
    this.lower = lower;
    this.upper = upper;
    this.stiffness = stiffness;
    stepsLeft = steps;
    curvature = new double[start.length];
    point = moved(start, new double[start.length]);
    terms = problem.apply(point);
    shifts = new double[terms.limits().size()];
  }

  /** The minimum, or nothing if the steps ran out first, or stalled on a slope. */
  Optional<double[]> minimum() {
    while (descend()) {
      double moved = 0;
      for (int i = 0; i < shifts.length; i++) {
        double shift = Math.max(0, shifts[i] + terms.limits().get(i).value);
        moved = Math.max(moved, Math.abs(shift - shifts[i]));
        shifts[i] = shift;
      }
      if (moved < LIMIT_TOLERANCE) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** Minimises with the present shifts, and says whether it got there. */
  private boolean descend() {
    double damping = 1e-4;
    double merit = merit(terms);
    while (Double.isFinite(merit) && stepsLeft-- > 0) {
      LocalModel local = new LocalModel(terms, shifts, stiffness, point, lower, upper);
      local.raise(curvature);
      double gain = 0;
      for (double growth = 4; gain == 0 && damping < MOST_DAMPING; growth *= 2) {
        double[] trial = moved(point, local.step(damping, curvature));
        Terms there = problem.apply(trial);
        double trialMerit = merit(there);
        if (trialMerit < merit) {
          gain = merit - trialMerit;
          merit = trialMerit;
          point = trial;
          terms = there;
          damping = Math.max(damping / 5, 1e-10);
        } else {
          damping *= growth;
        }
      }
      if (gain <= SETTLED * (merit + 1)) {
        // Small steps also come of a stall, or of a system that cannot be solved.
        if (local.gainLeft() <= FLAT * (merit + 1)) {
          return true;
        }
        if (gain == 0) {
          return false;
        }
      }
    }
    return false;
  }

  private double merit(Terms at) {
    double merit = 0;
    for (Dual residual : at.residuals()) {
      merit += residual.value * residual.value;
    }
    for (int i = 0; i < shifts.length; i++) {
      double excess = Math.max(0, at.limits().get(i).value + shifts[i]);
      merit += stiffness * excess * excess;
    }
    return merit;
  }

  private double[] moved(double[] from, double[] step) {
    double[] to = new double[from.length];
    Arrays.setAll(to, i -> Math.max(lower[i], Math.min(upper[i], from[i] + step[i])));
    return to;
  }
}

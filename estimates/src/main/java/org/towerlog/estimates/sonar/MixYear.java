package org.towerlog.estimates.sonar;

import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;

/**
 * One year's intercept and slope at this river and its sister, as a normal distribution: the mode
 * of their posterior and its curvature there (Laplace's approximation).
 */
record MixYear(RealVector mean, RealMatrix covariance) {
  private static final int MOST_STEPS = 100;
  private static final double SETTLED = 1e-9;

  /** The log posterior at a point, with its first derivatives and minus its second. */
  private record Surface(double log, RealVector gradient, RealMatrix curvature) {}

  /** The distribution after binomial daily counts at each river, by Newton's method. */
  MixYear given(List<List<MixDay>> rivers, int centreDay, RealVector guess) {
    RealMatrix precision = inverse(covariance);
    RealVector at = guess;
    Surface here = surface(at, precision, rivers, centreDay);
    for (int i = 0; i < MOST_STEPS; i++) {
      RealVector step = inverse(here.curvature()).operate(here.gradient());
      if (step.dotProduct(here.gradient()) < SETTLED) {
        break;
      }
      Surface next = surface(at.add(step), precision, rivers, centreDay);
      while (next.log() < here.log() && step.getNorm() > SETTLED) {
        step = step.mapDivide(2);
        next = surface(at.add(step), precision, rivers, centreDay);
      }
      at = at.add(step);
      here = next;
    }
    return new MixYear(at, inverse(here.curvature()));
  }

  private Surface surface(
      RealVector at, RealMatrix precision, List<List<MixDay>> rivers, int centreDay) {
    RealVector gradient = precision.operate(mean.subtract(at));
    RealMatrix curvature = precision.copy();
    double log = gradient.dotProduct(at.subtract(mean)) / 2;
    for (int river = 0; river < rivers.size(); river++) {
      int b0 = 2 * river;
      for (MixDay day : rivers.get(river)) {
        int x = day.day() - centreDay;
        double logit = at.getEntry(b0) + at.getEntry(b0 + 1) * x;
        double chance = SpeciesMix.logistic(logit);
        double surplus = day.first() - day.both() * chance;
        double information = day.both() * chance * (1 - chance);
        log +=
            day.first() * logit
                - day.both() * (Math.max(logit, 0) - FastMath.log(Math.max(chance, 1 - chance)));
        gradient.addToEntry(b0, surplus);
        gradient.addToEntry(b0 + 1, surplus * x);
        curvature.addToEntry(b0, b0, information);
        curvature.addToEntry(b0, b0 + 1, information * x);
        curvature.addToEntry(b0 + 1, b0, information * x);
        curvature.addToEntry(b0 + 1, b0 + 1, information * x * x);
      }
    }
    return new Surface(log, gradient, curvature);
  }

  static RealMatrix inverse(RealMatrix symmetric) {
    RealMatrix exact = symmetric.add(symmetric.transpose()).scalarMultiply(0.5);
    return new CholeskyDecomposition(exact, 1e-9, 0).getSolver().getInverse();
  }
}

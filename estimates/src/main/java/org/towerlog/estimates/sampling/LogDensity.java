package org.towerlog.estimates.sampling;

/** A differentiable log density on unbounded parameters, known up to a constant. */
@FunctionalInterface
public interface LogDensity {
  /**
   * The log density at a point: NaN or negative infinity where the point is impossible.
   *
   * @param gradient overwritten with the partial derivatives; what it held before means nothing
   */
  double at(double[] point, double[] gradient);
}

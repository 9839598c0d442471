package org.towerlog.estimates.timing.normalcurve;

import org.apache.commons.math3.util.FastMath;

/**
 * A run as a normal curve.
 *
 * @param escapement E, the area under it
 * @param peak M, as a day of the year
 * @param spread S, in days
 */
record Bell(double escapement, double peak, double spread) {
  /** From the terms in which it is fitted and drawn: log E, M, log S. */
  static Bell at(double[] point) {
    return new Bell(FastMath.exp(point[0]), point[1], FastMath.exp(point[2]));
  }

  double fishPerDay(double day) {
    double u = (day - peak) / spread;
    return escapement / (spread * Math.sqrt(2 * Math.PI)) * FastMath.exp(-u * u / 2);
  }
}

package org.towerlog.estimates.sampling;

import org.apache.commons.math3.random.RandomGenerator;

/** A point on a Hamiltonian trajectory. Its arrays are never changed once it is made. */
record Particle(double[] position, double[] momentum, double[] gradient, double logDensity) {

  static Particle at(double[] position, LogDensity density) {
    double[] gradient = new double[position.length];
    double logDensity = density.at(position, gradient);
    return new Particle(position, new double[position.length], gradient, logDensity);
  }

  /** The same place, with a fresh standard normal momentum. */
  Particle pushed(RandomGenerator random) {
    double[] fresh = new double[position.length];
    for (int i = 0; i < fresh.length; i++) {
      fresh[i] = random.nextGaussian();
    }
    return new Particle(position, fresh, gradient, logDensity);
  }

  Particle leapfrog(double step, Metric metric, LogDensity density) {
    double[] x = position.clone();
    double[] p = momentum.clone();
    double[] slope = new double[x.length];
    metric.kick(p, gradient, step / 2);
    metric.drift(x, p, step);
    double height = density.at(x, slope);
    metric.kick(p, slope, step / 2);
    return new Particle(x, p, slope, height);
  }

  /** Potential plus kinetic energy; infinite at an impossible point. */
  double energy() {
    double energy = -logDensity;
    for (double p : momentum) {
      energy += p * p / 2;
    }
    return Double.isFinite(energy) ? energy : Double.POSITIVE_INFINITY;
  }
}

package org.towerlog.estimates.timing.runcurve;

import org.apache.commons.math3.util.FastMath;

/** The form of a year's curve on run day x, at amplitude 1, with location mu and width b. */
public enum Shape {
  /** Equation 40: exp(-(log(x / mu) / b)^2 / 2). */
  LOGNORMAL(20, 0.5),
  /** Equation 41, with the minus sign that it lost: exp(1 - u - exp(-u)), u = (x - mu) / b. */
  EXTREME_VALUE(20, 12),
  /**
   * Equation 42: (b / mu) (x / mu)^(b - 1) / (1 + (x / mu)^b)^2. Its amplitude is an area and not a
   * height, some 25 times larger, so it keeps the report's wide prior.
   */
  LOG_LOGISTIC(1e5, 4);

  /** The variance of the amplitude's half-normal prior. */
  final double amplitudeVariance;

  /** Where chains start. */
  final double typicalWidth;

  Shape(double amplitudeVariance, double typicalWidth) {
    this.amplitudeVariance = amplitudeVariance;
    this.typicalWidth = typicalWidth;
  }

  /** The height, given the logs too because they are the same for many calls. */
  double height(double x, double logX, double mu, double logMu, double b) {
    return switch (this) {
      case LOGNORMAL -> {
        double u = (logX - logMu) / b;
        yield FastMath.exp(-u * u / 2);
      }
      case EXTREME_VALUE -> {
        double u = (x - mu) / b;
        yield FastMath.exp(1 - u - FastMath.exp(-u));
      }
      case LOG_LOGISTIC -> {
        double odds = FastMath.exp(-Math.abs(b * (logX - logMu)));
        yield b / x * odds / ((1 + odds) * (1 + odds));
      }
    };
  }
}

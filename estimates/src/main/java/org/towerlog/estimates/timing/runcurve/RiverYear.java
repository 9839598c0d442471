package org.towerlog.estimates.timing.runcurve;

import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.towerlog.estimates.timing.DirectDays;

/**
 * One river's year within a chain. Given the curve's form, the days enter only through two sums;
 * the amplitude is integrated out of every Metropolis step, and it and sigma are drawn exactly.
 */
final class RiverYear {
  private static final double LARGEST_SIGMA = 100;

  /** With h the curve's heights at amplitude 1: the sums of h h and of h z. */
  record Sums(double squares, double products) {}

  private final Shape shape;
  private final double[] x;
  private final double[] logX;
  private final double[] z;
  private final double zSquares;
  private final GammaDistribution gamma;
  private double amplitude;
  private double sigma = 1;

  /** The days must all fall on or after day one; there may be none. */
  RiverYear(DirectDays days, RunCurve.Form form, RandomGenerator random) {
    shape = form.shape();
    x = days.fish().keySet().stream().mapToDouble(form::runDay).toArray();
    logX = Arrays.stream(x).map(FastMath::log).toArray();
    z = days.fish().values().stream().mapToDouble(FastMath::log1p).toArray();
    zSquares = StatUtils.sumSq(z);
    gamma = new GammaDistribution(random, Math.max(1, x.length - 1) / 2.0, 1);
  }

  boolean watched() {
    return x.length > 0;
  }

  /** The mean run day, weighted by z: a place for a chain to start. */
  double middle() {
    return watched() ? MathArrays.linearCombination(x, z) / StatUtils.sum(z) : Double.NaN;
  }

  Sums sums(double mu, double b) {
    double logMu = FastMath.log(mu);
    double squares = 0;
    double products = 0;
    for (int i = 0; i < x.length; i++) {
      double height = shape.height(x[i], logX[i], mu, logMu, b);
      squares += height * height;
      products += height * z[i];
    }
    return new Sums(squares, products);
  }

  /** The log likelihood of a form at the present sigma, up to a constant. */
  double logLikelihood(Sums sums) {
    double precision = precision(sums);
    double standardised = sums.products() / (sigma * sigma) / Math.sqrt(precision);
    return (standardised * standardised - FastMath.log(precision)) / 2
        + Truncated.logCdf(standardised);
  }

  /** Draws the amplitude, and then sigma. */
  void draw(Sums sums, RandomGenerator random) {
    if (watched()) {
      double precision = precision(sums);
      double mean = sums.products() / (sigma * sigma) / precision;
      amplitude = Truncated.draw(mean, 1 / Math.sqrt(precision), 0, random);
      double residual = zSquares - amplitude * (2 * sums.products() - amplitude * sums.squares());
      double drawn = Math.sqrt(residual / 2 / gamma.sample());
      sigma = drawn > 0 && drawn < LARGEST_SIGMA ? drawn : sigma;
    }
  }

  double amplitude() {
    return amplitude;
  }

  double sigma() {
    return sigma;
  }

  private double precision(Sums sums) {
    return sums.squares() / (sigma * sigma) + 1 / shape.amplitudeVariance;
  }
}

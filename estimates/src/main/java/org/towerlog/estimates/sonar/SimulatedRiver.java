package org.towerlog.estimates.sonar;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * A river in which the mixture model is true, with one sonar type and parameters drawn from the
 * priors. It makes fish one at a time, with nothing summed out, for checking the fit and for
 * practice data.
 */
public final class SimulatedRiver {
  private final RandomGenerator random;
  private final double[] means = new double[Parameters.COMPONENTS];
  private final double[] sds = new double[Parameters.COMPONENTS];
  private final double[] maleShares = new double[2];
  private final SpeciesMix mix;
  private final Calibration tethered;
  private final double error;
  private final double centre;
  private final double slope;

  public SimulatedRiver(Priors priors, RandomGenerator random) {
    this.random = random;
    for (int k = 0; k < means.length; k++) {
      LengthPrior prior = priors.components().get(k);
      means[k] = normal(prior.mean(), prior.meanSe());
      sds[k] = Math.abs(normal(prior.sd(), prior.sdSe()));
    }
    Arrays.setAll(maleShares, species -> new BetaDistribution(random, 5, 5).sample());
    tethered = priors.calibration();
    ChiSquaredDistribution squares = new ChiSquaredDistribution(random, tethered.fish() - 3);
    error = Math.min(100, Math.sqrt(tethered.residualSquares() / squares.sample()));
    centre = normal(tethered.meanSonar(), error / Math.sqrt(tethered.fish()));
    slope = normal(tethered.slope(), error / Math.sqrt(tethered.trueSquares()));
    SpeciesMix prior = priors.mix();
    double z = random.nextGaussian();
    double r = prior.correlation();
    mix =
        SpeciesMix.known(
            prior.centreDay(),
            prior.intercept() + prior.interceptSe() * z,
            prior.slope() + prior.slopeSe() * normal(r * z, Math.sqrt(1 - r * r)));
  }

  /** Draws whether a fish on this day is of the first species. */
  public boolean nextIsFirst(int dayOfYear) {
    return random.nextDouble() < mix.chanceOn(dayOfYear);
  }

  /** Draws a fish's sex and true length, and then its length in mm on the sonar. */
  public int nextSonarLength(boolean firstSpecies) {
    int species = firstSpecies ? 0 : 1;
    int k = 2 * species + (random.nextDouble() < maleShares[species] ? 0 : 1);
    double trueLength = normal(means[k], sds[k]);
    return (int)
        Math.max(1, Math.round(normal(centre + slope * (trueLength - tethered.meanTrue()), error)));
  }

  private double normal(double mean, double sd) {
    return mean + sd * random.nextGaussian();
  }
}

package org.towerlog.estimates.sonar;

import static org.towerlog.estimates.sonar.Parameters.COMPONENTS;
import static org.towerlog.estimates.sonar.Parameters.ERROR;
import static org.towerlog.estimates.sonar.Parameters.MALE_SHARE;
import static org.towerlog.estimates.sonar.Parameters.MEAN;
import static org.towerlog.estimates.sonar.Parameters.SD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.towerlog.estimates.sampling.LogDensity;

/**
 * The mixture's log posterior, on unbounded values z that have about unit spread under the prior.
 *
 * <pre>
 * mu, sd of each species and sex ~ Normal priors, sd above 0
 * each species' male share ~ Beta(5, 5)
 * tethered fish: sonar length ~ Normal(c0 + c1 true length, sigma^2)
 * c0, c1 flat;  sigma ~ Uniform(0, 100)
 * </pre>
 *
 * A second sonar type has its own c0 and c1, with the tethered fish as their prior given sigma; the
 * tethered fish inform sigma only once.
 */
final class MixturePosterior implements LogDensity {
  private static final double SEX_RATIO_WEIGHT = 5;
  private static final double GREATEST_ERROR = 100;

  private final Priors priors;
  private final List<LengthPrior> lengths;
  private final List<LengthLikelihood> likelihoods = new ArrayList<>();
  private final int types;

  MixturePosterior(Priors priors, List<LengthTable> tables) {
    this.priors = priors;
    lengths = priors.components();
    types = tables.size();
    for (int type = 0; type < types; type++) {
      likelihoods.add(new LengthLikelihood(tables.get(type), type));
    }
  }

  /** The parameters in their own units. */
  double[] bounded(double[] z) {
    double[] row = new double[z.length];
    for (int type = 0; type < types; type++) {
      int c0 = Parameters.line(type);
      row[c0] = priors.calibration().meanSonar() + centreSe() * z[c0];
      row[c0 + 1] = priors.calibration().slope() + slopeSe() * z[c0 + 1];
    }
    for (int k = 0; k < COMPONENTS; k++) {
      LengthPrior prior = lengths.get(k);
      row[MEAN + k] = prior.mean() + prior.meanSe() * z[MEAN + k];
      row[SD + k] = prior.sd() * FastMath.exp(prior.sdSe() / prior.sd() * z[SD + k]);
    }
    row[MALE_SHARE] = SpeciesMix.logistic(z[MALE_SHARE]);
    row[MALE_SHARE + 1] = SpeciesMix.logistic(z[MALE_SHARE + 1]);
    row[ERROR] = GREATEST_ERROR * SpeciesMix.logistic(z[ERROR]);
    SpeciesMix mix = priors.mix();
    if (!mix.known()) {
      int b0 = Parameters.line(types);
      row[b0] = mix.intercept() + mix.interceptSe() * z[b0];
      row[b0 + 1] =
          mix.slope() + mix.slopeSe() * (mix.correlation() * z[b0] + uncorrelated() * z[b0 + 1]);
    }
    return row;
  }

  @Override
  public double at(double[] z, double[] gradient) {
    Parameters at = new Parameters(priors, types, bounded(z));
    Arrays.fill(gradient, 0);
    double log = 0;
    for (LengthLikelihood likelihood : likelihoods) {
      log += likelihood.at(at, gradient);
    }
    // Each step below adds a prior, and turns its parameters' derivatives into derivatives in z.
    log += lengthPriors(z, at, gradient);
    log += sexRatioPriors(at, gradient);
    log += tetheredFish(at, gradient);
    return priors.mix().known() ? log : log + mixPrior(z, gradient);
  }

  private double lengthPriors(double[] z, Parameters at, double[] gradient) {
    double log = 0;
    for (int k = 0; k < COMPONENTS; k++) {
      LengthPrior prior = lengths.get(k);
      gradient[MEAN + k] = gradient[MEAN + k] * prior.meanSe() - z[MEAN + k];
      double cv = prior.sdSe() / prior.sd();
      double off = cv < 1e-9 ? z[SD + k] : (at.sd(k) - prior.sd()) / prior.sdSe();
      gradient[SD + k] = (gradient[SD + k] * cv - off / prior.sd()) * at.sd(k) + cv;
      log += cv * z[SD + k] - (z[MEAN + k] * z[MEAN + k] + off * off) / 2;
    }
    return log;
  }

  private static double sexRatioPriors(Parameters at, double[] gradient) {
    double log = 0;
    for (int species = 0; species < 2; species++) {
      double male = at.share(2 * species);
      double stretch = male * (1 - male);
      int place = MALE_SHARE + species;
      gradient[place] = gradient[place] * stretch + SEX_RATIO_WEIGHT * (1 - 2 * male);
      log += SEX_RATIO_WEIGHT * FastMath.log(stretch);
    }
    return log;
  }

  private double tetheredFish(Parameters at, double[] gradient) {
    Calibration tethered = priors.calibration();
    double sigma = at.error();
    double precision = 1 / (sigma * sigma);
    double squares = tethered.residualSquares();
    for (int type = 0; type < types; type++) {
      int c0 = Parameters.line(type);
      double centreOff = at.centre(type) - tethered.meanSonar();
      double slopeOff = at.slope(type) - tethered.slope();
      squares +=
          tethered.fish() * centreOff * centreOff + tethered.trueSquares() * slopeOff * slopeOff;
      gradient[c0] = (gradient[c0] - tethered.fish() * centreOff * precision) * centreSe();
      gradient[c0 + 1] =
          (gradient[c0 + 1] - tethered.trueSquares() * slopeOff * precision) * slopeSe();
    }
    int powers = tethered.fish() + 2 * (types - 1);
    double part = sigma / GREATEST_ERROR;
    double stretch = sigma * (1 - part);
    gradient[ERROR] =
        (gradient[ERROR] + (squares * precision - powers) / sigma) * stretch + 1 - 2 * part;
    return FastMath.log(stretch) - powers * FastMath.log(sigma) - squares * precision / 2;
  }

  private double mixPrior(double[] z, double[] gradient) {
    SpeciesMix mix = priors.mix();
    int b0 = Parameters.line(types);
    likelihoods.forEach(likelihood -> likelihood.addMix(mix.centreDay(), gradient, b0));
    double bySlope = gradient[b0 + 1] * mix.slopeSe();
    gradient[b0] = gradient[b0] * mix.interceptSe() + bySlope * mix.correlation() - z[b0];
    gradient[b0 + 1] = bySlope * uncorrelated() - z[b0 + 1];
    return -(z[b0] * z[b0] + z[b0 + 1] * z[b0 + 1]) / 2;
  }

  private double uncorrelated() {
    return Math.sqrt(1 - priors.mix().correlation() * priors.mix().correlation());
  }

  private double centreSe() {
    return priors.calibration().error() / Math.sqrt(priors.calibration().fish());
  }

  private double slopeSe() {
    return priors.calibration().error() / Math.sqrt(priors.calibration().trueSquares());
  }
}

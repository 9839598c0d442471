package org.towerlog.estimates.sonar;

/**
 * The true lengths of one species and sex: normal, with a mean and an SD that are themselves normal
 * with these standard errors. All are in mm.
 */
public record LengthPrior(double mean, double meanSe, double sd, double sdSe) {
  public LengthPrior {
    if (!(mean > 0
        && sd > 0
        && meanSe >= 0
        && sdSe >= 0
        && Double.isFinite(mean + sd + meanSe + sdSe))) {
      throw new IllegalArgumentException(
          "A length's mean and SD must be above zero, and their standard errors zero or more");
    }
  }
}

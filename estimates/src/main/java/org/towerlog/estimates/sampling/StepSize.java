package org.towerlog.estimates.sampling;

/** Tunes the leapfrog step by dual averaging, so that a target share of steps is accepted. */
final class StepSize {
  private final double target;
  private final double logCentre;
  private int tried;
  private double shortfall;
  private double logAverage;

  StepSize(double first, double target) {
    this.target = target;
    logCentre = StrictMath.log(10 * first);
    logAverage = StrictMath.log(first);
  }

  /** The step to try after a trajectory with this mean acceptance. */
  double after(double acceptance) {
    tried++;
    shortfall += (target - acceptance - shortfall) / (tried + 10);
    double logStep = logCentre - Math.sqrt(tried) / 0.05 * shortfall;
    logAverage += (logStep - logAverage) * StrictMath.pow(tried, -0.75);
    return StrictMath.exp(logStep);
  }

  /** The step to sample with. */
  double settled() {
    return StrictMath.exp(logAverage);
  }
}

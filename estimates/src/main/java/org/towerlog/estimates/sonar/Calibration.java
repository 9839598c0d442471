package org.towerlog.estimates.sonar;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Tethered fish of known length, as the least-squares line of sonar length on true length. These
 * figures are all that their normal likelihood depends on. Lengths are in mm.
 *
 * @param trueSquares the sum of squares of the true lengths about their mean
 * @param residualSquares the sum of squares about the line
 */
public record Calibration(
    int fish,
    double meanTrue,
    double meanSonar,
    double slope,
    double trueSquares,
    double residualSquares) {

  /** The 17 tethered fish of Burwen, Fleischman and Miller (2010). */
  public static final Calibration TETHERED =
      of(
          new double[] {
            740, 600, 1170, 710, 950, 650, 1020, 665, 760, 1040, 970, 840, 700, 700, 620, 620, 690
          },
          new double[] {
            632, 602, 1049, 664, 768, 663, 1025, 685, 681, 957, 953, 747, 646, 666, 627, 531, 584
          });

  public Calibration {
    if (!(fish >= 5 && slope > 0 && trueSquares > 0 && residualSquares > 0)) {
      throw new IllegalArgumentException(
          "A calibration needs five or more fish, scattered about a line that rises with true length");
    }
  }

  public static Calibration of(double[] trueMm, double[] sonarMm) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < trueMm.length; i++) {
      line.addData(trueMm[i], sonarMm[i]);
    }
    return new Calibration(
        trueMm.length,
        StatUtils.mean(trueMm),
        StatUtils.mean(sonarMm),
        line.getSlope(),
        line.getXSumSquares(),
        line.getSumSquaredErrors());
  }

  /** The SD of a sonar length about the line. */
  public double error() {
    return Math.sqrt(residualSquares / (fish - 2));
  }
}

package org.towerlog.estimates.stock.ricker;

import org.towerlog.estimates.stock.Recruitment;

/** ln(R/S) = a - b S by least squares, with residual variance RSS / (n - 2). */
record Line(double a, double b, double variance) {

  static Line through(double[] spawners, double[] logRatios) {
    int n = spawners.length;
    double meanX = 0;
    double meanY = 0;
    for (int i = 0; i < n; i++) {
      meanX += spawners[i] / n;
      meanY += logRatios[i] / n;
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < n; i++) {
      double x = spawners[i] - meanX;
      double y = logRatios[i] - meanY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    double slope = xy / xx;
    return new Line(meanY - slope * meanX, -slope, Math.max(0, yy - slope * xy) / (n - 2));
  }

  double at(double spawners) {
    return a - b * spawners;
  }

  /**
   * The mean curve, with alpha = exp(a + variance / 2), counting only those recruits that are of
   * the same kind as the spawners.
   */
  Recruitment.Ricker mean(double spawnerShare) {
    return new Recruitment.Ricker(spawnerShare * StrictMath.exp(a + variance / 2), b);
  }
}

package org.towerlog.estimates.sonar;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The four normal curves of sonar length that one type of sonar sees, with true length summed out:
 *
 * <pre>sonar length | species, sex ~ Normal(c0 + c1 mu, c1^2 sd^2 + sigma^2)</pre>
 */
final class Curves {
  private static final int LONGEST_STRETCH_MM = 64;
  private static final double GREATEST_LOG_CHANGE = 30;

  private final double[] bends = new double[Parameters.COMPONENTS];
  private final double[] means = new double[Parameters.COMPONENTS];
  private final double[] precisions = new double[Parameters.COMPONENTS];
  private final double[] logPeaks = new double[Parameters.COMPONENTS];

  Curves(Parameters at, int type) {
    for (int k = 0; k < means.length; k++) {
      double spread = at.slope(type) * at.sd(k);
      means[k] = at.centre(type) + at.slope(type) * at.centredMean(k);
      precisions[k] = 1 / (spread * spread + at.error() * at.error());
      bends[k] = FastMath.exp(-precisions[k]);
      logPeaks[k] = FastMath.log(at.share(k) * Math.sqrt(precisions[k] / (2 * Math.PI)));
    }
  }

  double mean(int component) {
    return means[component];
  }

  double precision(int component) {
    return precisions[component];
  }

  /**
   * Writes each component's density at a length, times its share of its species. They are given
   * relative to the greatest, so that no length is too far out to have a species.
   *
   * @param from where in {@code heights} the four go
   * @return the log of the greatest
   */
  double heights(double lengthMm, double[] heights, int from) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < Parameters.COMPONENTS; k++) {
      double off = lengthMm - means[k];
      double log = logPeaks[k] - 0.5 * off * off * precisions[k];
      heights[from + k] = log;
      greatest = log > greatest ? log : greatest;
    }
    for (int k = from; k < from + Parameters.COMPONENTS; k++) {
      heights[k] = FastMath.exp(heights[k] - greatest);
    }
    return greatest;
  }

  /**
   * Writes the heights at each of some rising lengths, each length's four on a scale of their own.
   * From one mm to the next a normal curve changes by a ratio that itself changes by a constant
   * factor, so two multiplications replace an exponential. It starts afresh every 64 mm.
   *
   * @param logScales overwritten with the log of what each length's heights are relative to
   */
  void heights(int[] lengthsMm, double[] heights, double[] logScales) {
    int first = 0;
    while (first < lengthsMm.length) {
      int end = first + 1;
      double stretch = stretchMm(lengthsMm[first]);
      while (end < lengthsMm.length && lengthsMm[end] - lengthsMm[first] < stretch) {
        end++;
      }
      Arrays.fill(
          logScales, first, end, heights(lengthsMm[first], heights, Parameters.COMPONENTS * first));
      for (int k = 0; k < Parameters.COMPONENTS && end > first + 1; k++) {
        walk(k, lengthsMm, first, end, heights);
      }
      first = end;
    }
  }

  private void walk(int k, int[] lengthsMm, int first, int end, double[] heights) {
    int mm = lengthsMm[first];
    double height = heights[Parameters.COMPONENTS * first + k];
    double ratio = FastMath.exp(-(mm - means[k] + 0.5) * precisions[k]);
    double bend = bends[k];
    for (int l = first + 1; l < end; l++) {
      for (int next = lengthsMm[l]; mm < next; mm++) {
        height *= ratio;
        ratio *= bend;
      }
      heights[Parameters.COMPONENTS * l + k] = height;
    }
  }

  /** How far from a length to go on one scale: less where a curve is so steep as to leave it. */
  private double stretchMm(int fromMm) {
    double steepest = 0;
    for (int k = 0; k < Parameters.COMPONENTS; k++) {
      steepest =
          Math.max(steepest, (Math.abs(fromMm - means[k]) + LONGEST_STRETCH_MM) * precisions[k]);
    }
    return Math.min(LONGEST_STRETCH_MM, GREATEST_LOG_CHANGE / steepest);
  }
}

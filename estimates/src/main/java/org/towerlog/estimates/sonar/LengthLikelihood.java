package org.towerlog.estimates.sonar;

import static org.towerlog.estimates.sonar.Parameters.COMPONENTS;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The log likelihood of one sonar type's lengths, with each fish's species, sex and true length
 * summed out. With P the day's mix and f a species' two curves weighted by its sex ratio:
 *
 * <pre>sum over fish of log(P f_first(length) + (1 - P) f_second(length))</pre>
 *
 * It keeps working space, so each chain needs its own.
 */
final class LengthLikelihood {
  private static final double NEAR_UNDERFLOW = 1e-250;
  private static final double NEAR_OVERFLOW = 1e250;

  private final LengthTable table;
  private final int type;
  private final double[] lengths;
  private final double[] heights;
  private final double[] logScales;
  private final double[] chances;

  /** For each length and species: what turns a height into the fish expected of that component. */
  private final double[] fishPerHeight;

  /** For each day: fish expected of the first species, less those that the mix alone expects. */
  private final double[] surplus;

  LengthLikelihood(LengthTable table, int type) {
    this.table = table;
    this.type = type;
    lengths = Arrays.stream(table.lengths).asDoubleStream().toArray();
    heights = new double[COMPONENTS * table.lengths.length];
    fishPerHeight = new double[2 * table.lengths.length];
    logScales = new double[table.lengths.length];
    chances = new double[table.days.length];
    surplus = new double[table.days.length];
  }

  /** Returns the log likelihood, and adds its derivatives in all parameters but the mix. */
  double at(Parameters at, double[] gradient) {
    Curves curves = new Curves(at, type);
    curves.heights(table.lengths, heights, logScales);
    double log = 0;
    for (int l = 0; l < table.lengths.length; l++) {
      log += table.fishOfLength[l] * logScales[l];
    }
    for (int d = 0; d < chances.length; d++) {
      chances[d] = at.chanceOn(table.days[d]);
    }
    log += sumCells();
    for (int k = 0; k < COMPONENTS; k++) {
      addComponent(k, at, curves, gradient);
    }
    return log;
  }

  /** After {@link #at}, adds the derivatives in the mix's intercept and, next to it, its slope. */
  void addMix(int centreDay, double[] gradient, int intercept) {
    for (int d = 0; d < surplus.length; d++) {
      gradient[intercept] += surplus[d];
      gradient[intercept + 1] += surplus[d] * (table.days[d] - centreDay);
    }
  }

  /** Cells with equally many fish are multiplied together and share one logarithm. */
  private double sumCells() {
    Arrays.fill(fishPerHeight, 0);
    Arrays.fill(surplus, 0);
    // The quick compiler, which commands run on, would fetch each field again for every cell.
    int[] cellFish = table.cellFish;
    int[] cellLength = table.cellLength;
    int[] cellDay = table.cellDay;
    double[] height = heights;
    double[] perHeight = fishPerHeight;
    double log = 0;
    double product = 1;
    int fish = 1;
    double weight = 1;
    for (int c = 0; c < cellFish.length; c++) {
      if (cellFish[c] != fish || product < NEAR_UNDERFLOW || product > NEAR_OVERFLOW) {
        log += fish * FastMath.log(product);
        product = 1;
        fish = cellFish[c];
        weight = fish;
      }
      int l = cellLength[c];
      int h = COMPONENTS * l;
      int day = cellDay[c];
      double chance = chances[day];
      double first = chance * (height[h] + height[h + 1]);
      double both = first + (1 - chance) * (height[h + 2] + height[h + 3]);
      double scale = weight / both;
      product *= both;
      perHeight[2 * l] += scale * chance;
      perHeight[2 * l + 1] += scale * (1 - chance);
      surplus[day] += scale * first - weight * chance;
    }
    return log + fish * FastMath.log(product);
  }

  /** The derivatives are those of a normal sample of the fish expected of the component. */
  private void addComponent(int k, Parameters at, Curves curves, double[] gradient) {
    double fish = 0;
    double sum = 0;
    double squares = 0;
    double mean = curves.mean(k);
    int species = k / 2;
    for (int l = 0; l < lengths.length; l++) {
      double expected = fishPerHeight[2 * l + species] * heights[COMPONENTS * l + k];
      double off = lengths[l] - mean;
      fish += expected;
      sum += expected * off;
      squares += expected * off * off;
    }
    double precision = curves.precision(k);
    double byMean = sum * precision;
    double twiceByVariance = (squares * precision - fish) * precision;
    double slope = at.slope(type);
    gradient[Parameters.MEAN + k] += byMean * slope;
    gradient[Parameters.SD + k] += twiceByVariance * slope * slope * at.sd(k);
    gradient[Parameters.MALE_SHARE + k / 2] += (k % 2 == 0 ? fish : -fish) / at.share(k);
    gradient[Parameters.ERROR] += twiceByVariance * at.error();
    gradient[Parameters.line(type)] += byMean;
    gradient[Parameters.line(type) + 1] +=
        byMean * at.centredMean(k) + twiceByVariance * slope * at.sd(k) * at.sd(k);
  }
}

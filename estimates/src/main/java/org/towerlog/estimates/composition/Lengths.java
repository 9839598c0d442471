package org.towerlog.estimates.composition;

import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;

/**
 * The lengths of some fish, in mm.
 *
 * @param mean with variance {@code sum((l - mean)^2) / (n (n - 1))}: eq. 26 and 27, the latter with
 *     the square that its print has lost. The variance is unknown for one fish.
 */
public record Lengths(int measured, Estimate mean, double min, double max) {

  /** Null if none of the fish was measured. */
  static @Nullable Lengths of(List<SampledFish> fish) {
    SummaryStatistics lengths = new SummaryStatistics();
    fish.stream().map(SampledFish::lengthMm).filter(Objects::nonNull).forEach(lengths::addValue);
    int n = (int) lengths.getN();
    if (n == 0) {
      return null;
    }
    Estimate mean = new Estimate(lengths.getMean(), n > 1 ? lengths.getVariance() / n : null);
    return new Lengths(n, mean, lengths.getMin(), lengths.getMax());
  }
}

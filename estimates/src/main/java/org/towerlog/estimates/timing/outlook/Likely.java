package org.towerlog.estimates.timing.outlook;

import java.util.function.Function;
import org.towerlog.estimates.sampling.Sample;

/** A median, with the 5th and 95th percentiles. */
public record Likely<T>(T lower, T median, T upper) {
  static Likely<Double> of(double[] draws) {
    Sample sample = new Sample(draws);
    return new Likely<>(sample.percentile(5), sample.median(), sample.percentile(95));
  }

  <U> Likely<U> map(Function<T, U> change) {
    return new Likely<>(change.apply(lower), change.apply(median), change.apply(upper));
  }
}

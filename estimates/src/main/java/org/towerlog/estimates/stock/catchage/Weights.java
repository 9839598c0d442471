package org.towerlog.estimates.stock.catchage;

import org.towerlog.estimates.CannotEstimate;

/**
 * The weight of each source in the objective. The main or pooled catch weighs 1.
 *
 * @param otherAtAge in approach III, another fishery's catch at age in a year when it was sampled
 * @param otherTotal in approach III, another fishery's total in a year when it was not
 */
public record Weights(double index, double spawnerRecruit, double otherAtAge, double otherTotal) {
  /** The weights that Savereide (2001) chose. */
  public static final Weights STANDARD = new Weights(1, 0.1, 0.9, 0.7);

  public Weights {
    for (double weight : new double[] {index, spawnerRecruit, otherAtAge, otherTotal}) {
      if (!(weight >= 1e-6 && weight <= 1e6)) {
        throw new CannotEstimate(
            "A weight must be from 0.000001 to 1,000,000, not "
                + weight
                + ". With no weight at all, a source's parameters could take any value.");
      }
    }
  }

  public Weights with(double newIndex, double newSpawnerRecruit) {
    return new Weights(newIndex, newSpawnerRecruit, otherAtAge, otherTotal);
  }
}

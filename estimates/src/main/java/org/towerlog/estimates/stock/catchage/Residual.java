package org.towerlog.estimates.stock.catchage;

import org.jspecify.annotations.Nullable;

/**
 * One term of the objective.
 *
 * @param fishery null for the index and the spawner-recruit terms
 * @param year a calendar year, which for a spawner-recruit term is the brood year
 * @param age null unless the term is a catch at age
 * @param observed for a spawner-recruit term, the brood's fitted return
 * @param quality the survey's own weight, or 1
 * @param weight the weight of the source
 */
public record Residual(
    Source source,
    @Nullable String fishery,
    int year,
    @Nullable Integer age,
    double observed,
    double predicted,
    double quality,
    double weight) {

  /** sqrt(quality) (sqrt(observed) - sqrt(predicted)). */
  public double error() {
    return Math.sqrt(quality) * (Math.sqrt(observed) - Math.sqrt(predicted));
  }
}

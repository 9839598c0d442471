package org.towerlog.estimates.tower;

import java.util.List;
import org.towerlog.estimates.Estimate;

/**
 * A day that is filled by time of day, with its working.
 *
 * @param seen the fish in its usable hours: each count, expanded to its hour
 * @param share those hours' usual share of the fish
 * @param samplingVariance from watching only part of each hour
 * @param fillVariance from the hours with no count, the common errors included
 * @param commonErrors its part, in fish, in each of the independent errors that all days share
 */
public record FilledDay(
    double seen,
    double share,
    double samplingVariance,
    double fillVariance,
    List<Double> commonErrors) {
  public FilledDay {
    commonErrors = List.copyOf(commonErrors);
  }

  /** The part of the fill's variance that the day has in common with others. */
  public double commonVariance() {
    return TowerDays.product(commonErrors, commonErrors);
  }

  public Estimate estimate() {
    return new Estimate(seen / share, samplingVariance + fillVariance);
  }
}

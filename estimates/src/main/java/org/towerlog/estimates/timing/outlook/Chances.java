package org.towerlog.estimates.timing.outlook;

import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Sample;

/** The chances of ending below, within and above a goal range. They add up to 1. */
public record Chances(double below, double within, double above) {
  static Chances of(Sample escapement, Interval goal) {
    double reached = escapement.shareAtLeast(goal.lower());
    double above = escapement.shareAtLeast(Math.nextUp(goal.upper()));
    return new Chances(1 - reached, reached - above, above);
  }
}

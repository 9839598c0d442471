package org.towerlog.estimates.stock;

/**
 * What a stock gives when it is held at one escapement.
 *
 * @param yield the recruits that are not needed to replace the escapement
 */
public record Equilibrium(double spawners, double recruits, double yield) {
  /** The share of the recruits that can be harvested. */
  public double exploitation() {
    return yield / recruits;
  }

  public double returnPerSpawner() {
    return recruits / spawners;
  }
}

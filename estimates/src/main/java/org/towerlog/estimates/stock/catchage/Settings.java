package org.towerlog.estimates.stock.catchage;

import org.jspecify.annotations.Nullable;

/**
 * The choices behind one catch-age fit.
 *
 * @param fullAge the youngest age that the fisheries take fully, or null for the younger of the two
 *     neighbouring ages with the most catch. In approach IV this age and the next vary by brood
 */
public record Settings(
    Approach approach,
    Curve curve,
    Weights weights,
    Constraints constraints,
    @Nullable Integer fullAge) {

  /** A Ricker curve with the standard weights. */
  public static Settings of(Approach approach, Constraints constraints) {
    return new Settings(approach, Curve.RICKER, Weights.STANDARD, constraints, null);
  }

  public Settings with(Approach other) {
    return new Settings(other, curve, weights, constraints, fullAge);
  }

  public Settings with(Weights other) {
    return new Settings(approach, curve, other, constraints, fullAge);
  }

  public Settings with(Constraints other) {
    return new Settings(approach, curve, weights, other, fullAge);
  }

  Settings withFullAge(int age) {
    return new Settings(approach, curve, weights, constraints, age);
  }
}

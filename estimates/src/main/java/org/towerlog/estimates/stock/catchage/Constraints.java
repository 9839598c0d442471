package org.towerlog.estimates.stock.catchage;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.CannotEstimate;

/**
 * What is known of the stock from outside the data.
 *
 * @param mainCap the highest exploitation by the main fishery, in approaches I and III
 * @param totalCap the highest exploitation by all fisheries together
 * @param smallestReturn the least that any brood returns
 * @param broodFloors the least that particular broods return, by brood year
 * @param gamma the share of the escapement that the index sees, or null to estimate it
 */
public record Constraints(
    double mainCap,
    double totalCap,
    double smallestReturn,
    Map<Integer, Double> broodFloors,
    @Nullable Double gamma) {
  /** The caps of Savereide (2001), with no floor on the returns. */
  public static final Constraints STANDARD = new Constraints(0.70, 0.85, 0, Map.of(), null);

  public Constraints {
    broodFloors = Collections.unmodifiableMap(new TreeMap<>(broodFloors));
    for (double cap : new double[] {mainCap, totalCap}) {
      if (!(cap >= 0.01 && cap <= 0.99)) {
        throw new CannotEstimate(
            "A cap on exploitation must be from 0.01 to 0.99, not " + cap + ".");
      }
    }
    if (!isFloor(smallestReturn) || !broodFloors.values().stream().allMatch(Constraints::isFloor)) {
      throw new CannotEstimate("A floor on a brood's return must be from 0 to a billion fish.");
    }
    if (gamma != null && !(gamma > 0 && Double.isFinite(gamma))) {
      throw new CannotEstimate(
          "Gamma, the share of the escapement that the index sees, must be above zero.");
    }
  }

  public Constraints withTotalCap(double cap) {
    return new Constraints(mainCap, cap, smallestReturn, broodFloors, gamma);
  }

  public Constraints withGamma(@Nullable Double fixed) {
    return new Constraints(mainCap, totalCap, smallestReturn, broodFloors, fixed);
  }

  double floor(int brood) {
    return Math.max(smallestReturn, broodFloors.getOrDefault(brood, 0.0));
  }

  private static boolean isFloor(double fish) {
    return fish >= 0 && fish <= 1e9;
  }
}

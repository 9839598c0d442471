package org.towerlog.estimates.stock.brood;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.towerlog.estimates.CannotEstimate;

/**
 * An assumption about mixed-stock fisheries: the share of each one's harvest that belongs to this
 * stock. A fishery that is not named takes this stock alone.
 */
public record Scenario(String name, Map<String, Double> shares) {
  public Scenario {
    shares = Collections.unmodifiableMap(new LinkedHashMap<>(shares));
    shares.forEach(
        (fishery, share) -> {
          if (!(share >= 0 && share <= 1)) {
            throw new CannotEstimate(
                "The stock's share of the "
                    + fishery
                    + " harvest must be from 0 to 1, not "
                    + share
                    + ".");
          }
        });
  }

  public double share(String fishery) {
    return shares.getOrDefault(fishery, 1.0);
  }
}

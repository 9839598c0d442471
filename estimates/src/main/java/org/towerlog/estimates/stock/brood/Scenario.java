package org.towerlog.estimates.stock.brood;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;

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

  /** This stock's part of each harvest, without the fisheries that take none of it. */
  public List<FishSeries> apply(List<FishSeries> harvests) {
    requireFisheries(harvests);
    return harvests.stream().filter(h -> share(h) > 0).map(h -> h.times(share(h))).toList();
  }

  /** Refuses a share of a fishery that is not among these, which is most likely a slip. */
  public void requireFisheries(List<FishSeries> harvests) {
    List<String> names = harvests.stream().map(FishSeries::name).toList();
    for (String fishery : shares.keySet()) {
      if (!names.contains(fishery)) {
        throw new CannotEstimate(
            "A share is given for the fishery '"
                + fishery
                + "', which has no harvest. "
                + (names.isEmpty()
                    ? "No fishery has any."
                    : "The fisheries are: " + String.join(", ", names) + "."));
      }
    }
  }

  private double share(FishSeries harvest) {
    return shares.getOrDefault(harvest.name(), 1.0);
  }
}

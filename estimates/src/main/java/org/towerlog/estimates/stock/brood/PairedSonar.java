package org.towerlog.estimates.stock.brood;

import java.util.List;
import org.towerlog.estimates.CannotEstimate;

/**
 * One year's count of all stocks on the main river, paired with this stock's own count upstream.
 *
 * @param inriverHarvest this stock's fish taken in its own river, below its counting site
 * @param harvestBetween fish of all stocks taken between the main river's sonar and this river
 */
public record PairedSonar(
    int year,
    double mainstemCount,
    double stockCount,
    double inriverHarvest,
    double harvestBetween) {
  public PairedSonar {
    if (!(mainstemCount > harvestBetween
        && stockCount + inriverHarvest <= mainstemCount - harvestBetween)) {
      throw new CannotEstimate(
          "In "
              + year
              + " more fish were counted and harvested upstream than passed the mainstem sonar, so the counts give no share.");
    }
  }

  /**
   * (stock count + in-river harvest) / (mainstem count - harvest between), as Clark and Sandone
   * (2001) paired the Anvik with Pilot Station.
   */
  public double share() {
    return (stockCount + inriverHarvest) / (mainstemCount - harvestBetween);
  }

  /** The plain mean of the years' shares. */
  public static double meanShare(List<PairedSonar> years) {
    return years.stream()
        .mapToDouble(PairedSonar::share)
        .average()
        .orElseThrow(() -> new CannotEstimate("No year has a pair of sonar counts."));
  }
}

package org.towerlog.store.stock;

import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A year's count of all stocks on the main river, beside the site's own.
 *
 * @param inriverHarvest the site's fish that were taken in its own river, below the site
 * @param harvestBetween fish of all stocks taken between the main river's sonar and this river
 */
public record SonarPair(
    String species,
    int year,
    double mainstemCount,
    double stockCount,
    double inriverHarvest,
    double harvestBetween)
    implements Entry {
  public static final Kind<SonarPair> KIND = new Kind<>("sonar-pair", SonarPair.class);

  public SonarPair {
    Require.id("species", species);
    Require.between("year", year, 1800, 2200);
    for (double fish : new double[] {mainstemCount, stockCount, inriverHarvest, harvestBetween}) {
      Require.between("fish", fish, 0, Harvest.MOST_FISH);
    }
    if (mainstemCount <= harvestBetween
        || stockCount + inriverHarvest > mainstemCount - harvestBetween) {
      throw new Refused(
          "In "
              + year
              + " more fish were counted and harvested upstream than passed the mainstem sonar.");
    }
  }

  @Override
  public String key() {
    return species + "/" + year;
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}

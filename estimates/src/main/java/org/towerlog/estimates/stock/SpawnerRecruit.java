package org.towerlog.estimates.stock;

/** The spawners of one year, and all the adults that came back from them. */
public record SpawnerRecruit(int broodYear, double spawners, double recruits) {
  public SpawnerRecruit {
    if (!(spawners >= 0 && recruits >= 0 && Double.isFinite(spawners + recruits))) {
      throw new IllegalArgumentException(
          "Brood " + broodYear + " must have spawners and recruits of zero or more");
    }
  }
}

package org.towerlog.store.stock;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * The scenarios under which a site's stock is usually assessed.
 *
 * @param scenarios for each, the stock's share of the harvest of each mixed-stock fishery
 */
public record HarvestShares(String species, List<Map<String, Double>> scenarios) implements Entry {
  public static final Kind<HarvestShares> KIND = new Kind<>("harvest-shares", HarvestShares.class);
  public static final int MOST_SCENARIOS = 20;

  public HarvestShares {
    Require.id("species", species);
    Require.between("scenarios", Require.present("scenarios", scenarios).size(), 0, MOST_SCENARIOS);
    for (Map<String, Double> shares : scenarios) {
      Require.present("shares", shares)
          .forEach(
              (fishery, share) ->
                  Require.between(
                      Require.id("fishery", fishery), Require.present("share", share), 0, 1));
    }
    scenarios =
        scenarios.stream()
            .map(shares -> Collections.unmodifiableMap(new TreeMap<>(shares)))
            .toList();
  }

  @Override
  public String key() {
    return species;
  }

  @Override
  public String period() {
    return "";
  }
}

package org.towerlog.app.features.stock.inputs;

import java.util.Map;
import java.util.TreeMap;
import org.towerlog.estimates.stock.FishSeries;

/**
 * A stock's escapements.
 *
 * @param cvs by year, where known
 * @param femaleShares by year, where known
 */
public record Escapements(
    FishSeries fish, Map<Integer, Double> cvs, Map<Integer, Double> femaleShares) {
  public static final Escapements NONE =
      new Escapements(new FishSeries("escapement", new TreeMap<>()), Map.of(), Map.of());

  public boolean isEmpty() {
    return fish.years().isEmpty();
  }
}

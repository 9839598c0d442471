package org.towerlog.store.stock;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * What one fishery took of a species in one year, of every stock that it fishes.
 *
 * @param byAge fish by total age; empty when the catch was not aged
 * @param sampled whether the ages come from a sample of this catch
 */
public record Harvest(
    String species,
    String fishery,
    int year,
    double fish,
    Map<Integer, Double> byAge,
    boolean sampled)
    implements Entry {
  public static final Kind<Harvest> KIND = new Kind<>("harvest", Harvest.class);
  public static final int MOST_FISH = 1_000_000_000;
  public static final int OLDEST = 15;

  public Harvest {
    Require.id("species", species);
    Require.id("fishery", fishery);
    Require.between("year", year, 1800, 2200);
    Require.between("fish", fish, 0, MOST_FISH);
    byAge = Collections.unmodifiableMap(new TreeMap<>(Require.present("ages", byAge)));
    byAge.forEach(
        (age, atAge) -> {
          Require.between("age", age, 1, OLDEST);
          Require.between("fish", Require.present("fish", atAge), 0, MOST_FISH);
        });
  }

  @Override
  public String key() {
    return species + "/" + fishery + "/" + year;
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}

package org.towerlog.store.sonar;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * One season's raw daily tower counts, from before Towerlog, for the sonar's species mix.
 *
 * @param days for each date, the fish of each species that was counted
 */
public record SpeciesHistory(int year, Map<LocalDate, Map<String, Double>> days) implements Entry {
  public static final Kind<SpeciesHistory> KIND =
      new Kind<>("species-history", SpeciesHistory.class);
  public static final int MOST_FISH = 10_000_000;

  public SpeciesHistory {
    Require.between("year", year, 1900, 2200);
    Map<LocalDate, Map<String, Double>> checked = new TreeMap<>();
    Require.present("days", days)
        .forEach(
            (date, fish) -> {
              Require.present("fish", fish)
                  .forEach(
                      (species, count) ->
                          Require.between(
                              Require.id("species", species),
                              Require.present(species, count),
                              -MOST_FISH,
                              MOST_FISH));
              checked.put(Require.date("date", date), Map.copyOf(fish));
            });
    days = Collections.unmodifiableMap(checked);
  }

  @Override
  public String key() {
    return period();
  }

  @Override
  public String period() {
    return Integer.toString(year);
  }
}

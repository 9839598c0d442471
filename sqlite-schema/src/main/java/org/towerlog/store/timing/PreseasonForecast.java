package org.towerlog.store.timing;

import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * How many fish a biologist expects past the site in a season, with a 90% interval.
 *
 * @param source where the figures come from, or null
 */
public record PreseasonForecast(
    int year, String species, int estimate, int lower90, int upper90, @Nullable String source)
    implements Entry {
  public static final Kind<PreseasonForecast> KIND =
      new Kind<>("preseason-forecast", PreseasonForecast.class);

  private static final int MOST_FISH = 200_000_000;

  public PreseasonForecast {
    Require.between("year", year, 1900, 2200);
    Require.id("species", species);
    Require.between("estimate", estimate, 1, MOST_FISH);
    Require.between("lower90", lower90, 0, MOST_FISH);
    Require.between("upper90", upper90, 1, MOST_FISH);
    source = Require.optionalText("source", source, Require.NOTE);
    if (lower90 >= estimate || upper90 <= estimate) {
      throw new Refused(
          "The forecast of %d must lie inside its interval, and %d to %d does not hold it."
              .formatted(estimate, lower90, upper90));
    }
  }

  public static String key(int year, String species) {
    return year + "/" + species;
  }

  @Override
  public String key() {
    return key(year, species);
  }

  @Override
  public String period() {
    return "";
  }
}

package org.towerlog.estimates.timing.remainder;

import java.util.Locale;

/** The ways in which a species' runs differ from others', as far as an outlook can use them. */
public enum Habit {
  /** Pink salmon return at two years, so odd and even years are separate populations. */
  TWO_LINES,
  /** Coho wait for rain, so a count says less about how much of the run has passed. */
  WAITS_FOR_RAIN,
  USUAL;

  /** Goes by the species' name, formal or common. */
  public static Habit of(String species) {
    String name = species.toLowerCase(Locale.ROOT);
    if (name.contains("pink") || name.contains("hump")) {
      return TWO_LINES;
    }
    return name.contains("coho") || name.contains("silver") ? WAITS_FOR_RAIN : USUAL;
  }
}

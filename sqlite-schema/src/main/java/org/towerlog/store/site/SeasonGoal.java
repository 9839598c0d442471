package org.towerlog.store.site;

import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Require;

/**
 * A species' goal from a season on, until a later season sets another.
 *
 * @param fromYear the first season that it holds for, or {@link Timeline#START}
 * @param goal null when the species has none from then on
 */
public record SeasonGoal(int fromYear, String species, @Nullable Goal goal) implements Entry {
  public static final Kind<SeasonGoal> KIND = new Kind<>("season-goal", SeasonGoal.class);

  public SeasonGoal {
    Require.between("year", fromYear, Timeline.START, 2200);
    Require.id("species", species);
  }

  @Override
  public String key() {
    return fromYear + "/" + species;
  }

  @Override
  public String period() {
    return "";
  }
}

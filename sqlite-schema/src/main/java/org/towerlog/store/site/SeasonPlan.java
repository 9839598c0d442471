package org.towerlog.store.site;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/**
 * A lead's decisions about a whole season.
 *
 * @param from its first day, or null for the first with a direct estimate
 * @param to its last day, or null for the last with a direct estimate
 * @param sonarSetAside why the sonar is not used this season, or null when it is
 */
public record SeasonPlan(
    int year, @Nullable LocalDate from, @Nullable LocalDate to, @Nullable String sonarSetAside)
    implements Entry {

  public static final Kind<SeasonPlan> KIND = new Kind<>("season-plan", SeasonPlan.class);

  public SeasonPlan {
    Require.between("year", year, 1900, 2200);
    sonarSetAside = Require.optionalText("reason", sonarSetAside, Require.NOTE);
    if (from != null && to != null && to.isBefore(from)) {
      throw new Refused("The season cannot end on " + to + ", before it starts on " + from + ".");
    }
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

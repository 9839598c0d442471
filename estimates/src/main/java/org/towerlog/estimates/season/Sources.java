package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.TowerDays;

/**
 * The direct estimates that a season can draw on.
 *
 * @param overrides days whose source a lead has chosen. A direct method is taken when it has an
 *     estimate for the day; any other sets the day's direct estimates aside.
 */
public record Sources(TowerDays tower, JointDays sonar, Map<LocalDate, Method> overrides) {
  public Sources {
    overrides = Map.copyOf(overrides);
  }

  /** The best direct estimate of each day that has one. */
  NavigableMap<LocalDate, Day> direct() {
    NavigableMap<LocalDate, Day> days = new TreeMap<>();
    tower.oneShift().forEach((d, n) -> days.put(d, new Day(d, Method.TOWER_ONE_SHIFT, n)));
    sonar.dates().forEach(d -> days.put(d, new Day(d, Method.SONAR, sonar.on(d))));
    tower.full().forEach((d, n) -> days.put(d, new Day(d, Method.TOWER, n)));
    overrides.forEach(
        (date, method) -> {
          Day chosen = method == Method.SONAR ? sonarDay(date) : towerDay(date);
          if (!method.direct()) {
            days.remove(date);
          } else if (chosen != null) {
            days.put(date, chosen);
          }
        });
    return days;
  }

  private @Nullable Day sonarDay(LocalDate date) {
    Estimate estimate = sonar.on(date);
    return estimate == null ? null : new Day(date, Method.SONAR, estimate);
  }

  private @Nullable Day towerDay(LocalDate date) {
    if (tower.full().containsKey(date)) {
      return new Day(date, Method.TOWER, tower.full().get(date));
    }
    Estimate estimate = tower.oneShift().get(date);
    return estimate == null ? null : new Day(date, Method.TOWER_ONE_SHIFT, estimate);
  }
}

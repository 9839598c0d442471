package org.towerlog.estimates.season;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.TowerDays;

/**
 * The estimates that a season can draw on.
 *
 * @param overrides days whose source a lead has chosen. A direct method is taken when it has an
 *     estimate for the day; any other sets the day's direct and imported estimates aside.
 * @param imported daily totals that were worked out elsewhere, for days that have nothing else
 * @param gear what the hourly counts behind {@code tower} were made with, which names their days
 */
public record Sources(
    TowerDays tower,
    JointDays sonar,
    Map<LocalDate, Method> overrides,
    Map<LocalDate, Day> imported,
    Method gear) {
  public Sources {
    overrides = Map.copyOf(overrides);
    imported = Map.copyOf(imported);
  }

  /** A tower's and a sonar's days, with nothing imported. */
  public Sources(TowerDays tower, JointDays sonar, Map<LocalDate, Method> overrides) {
    this(tower, sonar, overrides, Map.of(), Method.TOWER);
  }

  /** Daily totals alone. */
  public static Sources ofImported(Map<LocalDate, Day> days) {
    return new Sources(TowerDays.NONE, JointDays.NONE, Map.of(), days, Method.TOWER);
  }

  public Sources withOverrides(Map<LocalDate, Method> others) {
    return new Sources(tower, sonar, others, imported, gear);
  }

  /** These sources as if nothing were known after a date. */
  public Sources through(LocalDate last) {
    Map<LocalDate, Method> hidden = new TreeMap<>(overrides);
    known().tailMap(last, false).keySet().forEach(date -> hidden.put(date, Method.NONE));
    return withOverrides(hidden);
  }

  /** The best direct estimate of each day that has one. */
  NavigableMap<LocalDate, Day> direct() {
    NavigableMap<LocalDate, Day> days = known();
    days.values().removeIf(day -> !day.method().direct());
    return days;
  }

  /** The direct days, and the imported days that somebody else filled in. */
  NavigableMap<LocalDate, Day> known() {
    NavigableMap<LocalDate, Day> days = new TreeMap<>(imported);
    tower.oneShift().keySet().forEach(date -> days.put(date, countedDay(date)));
    sonar.dates().forEach(date -> days.put(date, sonarDay(date)));
    tower.full().keySet().forEach(date -> days.put(date, countedDay(date)));
    overrides.forEach(
        (date, method) -> {
          Day chosen = method == Method.SONAR ? sonarDay(date) : countedDay(date);
          if (!method.direct()) {
            days.remove(date);
          } else if (chosen != null) {
            days.put(date, chosen);
          }
        });
    return days;
  }

  /** Whether the day comes from hourly counts. */
  public boolean fromCounts(Day day) {
    return day.equals(countedDay(day.date()));
  }

  /** Whether the day comes from the sonar's recordings, and not from hourly counts or a sheet. */
  boolean fromRecordings(Day day) {
    return day.method() == Method.SONAR && day.equals(sonarDay(day.date()));
  }

  private @Nullable Day sonarDay(LocalDate date) {
    Estimate estimate = sonar.on(date);
    return estimate == null ? null : new Day(date, Method.SONAR, estimate);
  }

  private @Nullable Day countedDay(LocalDate date) {
    if (tower.full().containsKey(date)) {
      return new Day(date, gear, tower.full().get(date));
    }
    Estimate estimate = tower.oneShift().get(date);
    Method method = gear == Method.TOWER ? Method.TOWER_ONE_SHIFT : gear;
    return estimate == null ? null : new Day(date, method, estimate);
  }
}

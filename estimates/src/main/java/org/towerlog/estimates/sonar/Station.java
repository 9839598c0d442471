package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One sonar, watching its part of the river. While it is active, the river is not counted without
 * it.
 *
 * @param from its first active day, or null for the start of the season
 * @param to its last active day, or null for the end of the season
 */
public record Station(
    String name, SonarType type, @Nullable LocalDate from, @Nullable LocalDate to) {
  public Station {
    if (from != null && to != null && to.isBefore(from)) {
      throw new IllegalArgumentException("Station " + name + " cannot end before it starts");
    }
  }

  /** A station that stayed out of the water all season. */
  public static Station neverActive(String name, SonarType type) {
    return new Station(name, type, null, LocalDate.MIN);
  }

  public boolean activeOn(LocalDate date) {
    return (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
  }
}

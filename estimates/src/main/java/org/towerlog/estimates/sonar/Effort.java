package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The time that one station's reviewed recordings cover. Overlaps count once. */
public final class Effort {
  /** Each unbroken stretch, from its start to its end. */
  private final NavigableMap<LocalDateTime, LocalDateTime> stretches = new TreeMap<>();

  Effort(List<Recording> inOrderOfStart) {
    for (Recording recording : inOrderOfStart) {
      Map.Entry<LocalDateTime, LocalDateTime> last = stretches.lastEntry();
      if (last == null || last.getValue().isBefore(recording.start())) {
        stretches.put(recording.start(), recording.end());
      } else if (recording.end().isAfter(last.getValue())) {
        stretches.put(last.getKey(), recording.end());
      }
    }
  }

  /** The seconds covered from {@code start} until {@code end}. */
  public long seconds(LocalDateTime start, LocalDateTime end) {
    LocalDateTime first = Objects.requireNonNullElse(stretches.floorKey(start), start);
    long seconds = 0;
    for (var stretch : stretches.subMap(first, end).entrySet()) {
      LocalDateTime from = stretch.getKey().isAfter(start) ? stretch.getKey() : start;
      LocalDateTime to = stretch.getValue().isBefore(end) ? stretch.getValue() : end;
      seconds += Math.max(0, ChronoUnit.SECONDS.between(from, to));
    }
    return seconds;
  }
}

package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Finds fish that were marked in two recordings of the same moments. Two marks are one fish when
 * they agree in direction, to two seconds in time and to 100 mm in length.
 */
final class Overlaps {
  private static final int SECONDS_APART = 2;
  private static final int MM_APART = 100;

  private final List<Recording> running = new ArrayList<>();

  /** A recording's fish without those already seen. Give one station's, in order of start. */
  List<Fish> newFish(Recording recording) {
    running.removeIf(earlier -> !earlier.end().isAfter(recording.start()));
    NavigableMap<LocalDateTime, List<Fish>> seen = new TreeMap<>();
    for (Recording earlier : running) {
      for (Fish fish : earlier.fish()) {
        if (!fish.time().isBefore(recording.start().minusSeconds(SECONDS_APART))) {
          seen.computeIfAbsent(fish.time(), time -> new ArrayList<>()).add(fish);
        }
      }
    }
    List<Fish> fresh = new ArrayList<>();
    for (Fish fish : recording.fish()) {
      if (!removeTwin(fish, seen)) {
        fresh.add(fish);
      }
    }
    running.add(new Recording(recording.station(), recording.start(), recording.seconds(), fresh));
    return fresh;
  }

  private static boolean removeTwin(Fish fish, NavigableMap<LocalDateTime, List<Fish>> seen) {
    LocalDateTime from = fish.time().minusSeconds(SECONDS_APART);
    LocalDateTime to = fish.time().plusSeconds(SECONDS_APART);
    for (List<Fish> marks : seen.subMap(from, true, to, true).values()) {
      for (Fish other : marks) {
        if (other.direction() == fish.direction()
            && Math.abs(other.lengthMm() - fish.lengthMm()) <= MM_APART) {
          return marks.remove(other);
        }
      }
    }
    return false;
  }
}

package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;
import java.util.List;

/**
 * A reviewed stretch of one station's sonar. With no fish it is a count of zero.
 *
 * @param seconds how long it ran, or 0 when that is unknown; its fish then help to fit the species
 *     but are not expanded
 */
public record Recording(String station, LocalDateTime start, int seconds, List<Fish> fish) {
  public Recording {
    if (seconds < 0) {
      throw new IllegalArgumentException("A recording cannot last " + seconds + " seconds");
    }
    fish = List.copyOf(fish);
  }

  /** The first moment after it. */
  public LocalDateTime end() {
    return start.plusSeconds(seconds);
  }

  /** The nearest moment inside it: a fish on the last frame may be stamped a second late. */
  LocalDateTime nearestMoment(LocalDateTime time) {
    if (time.isBefore(start)) {
      return start;
    }
    return time.isBefore(end()) ? time : end().minusSeconds(1);
  }
}

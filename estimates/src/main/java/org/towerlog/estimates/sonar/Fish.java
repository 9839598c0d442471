package org.towerlog.estimates.sonar;

import java.time.LocalDateTime;

/**
 * A fish marked in a recording.
 *
 * @param lengthMm its length on the sonar image, or 0 when it was not measured
 */
public record Fish(LocalDateTime time, int lengthMm, Direction direction) {
  public Fish {
    if (lengthMm < 0) {
      throw new IllegalArgumentException("A fish cannot be " + lengthMm + " mm long");
    }
  }
}

package org.towerlog.store.sonar;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Require;

/**
 * A fish marked in a recording, or several alike.
 *
 * @param time on the site's wall clock, or null when only its length was written down
 * @param lengthMm on the sonar image, or 0 when it was not measured
 * @param count how many fish the mark stands for
 */
public record Mark(@Nullable LocalTime time, int lengthMm, Way direction, int count) {
  public static final int LONGEST_MM = 10_000;
  public static final int MOST_REPEATS = 1000;

  /** Which way the fish swam. */
  public enum Way {
    UP,
    DOWN,
    UNKNOWN
  }

  public Mark {
    Require.between("length", lengthMm, 0, LONGEST_MM);
    Require.present("direction", direction);
    Require.between("repeat count", count, 1, MOST_REPEATS);
  }
}

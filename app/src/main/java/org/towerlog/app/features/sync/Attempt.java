package org.towerlog.app.features.sync;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest try at a sync over the link.
 *
 * @param problem why it was not a good one, or null if it was
 * @param misses how many tries in a row have failed in a way that may pass by itself
 */
record Attempt(Instant at, @Nullable String problem, int misses) {
  private static final Duration FIRST_RETRY = Duration.ofMinutes(2);
  private static final Duration LONGEST_RETRY = Duration.ofHours(2);

  /**
   * When to try next: at the first nightly hour after this try, or sooner if the link was down. It
   * is a time on the wall clock, so a laptop that slept through it is due as soon as it wakes.
   */
  Instant next(int hour, ZoneId zone, Instant now) {
    if (at.isAfter(now.plus(FIRST_RETRY))) {
      return now; // The clock has been put back.
    }
    LocalDate day = LocalDate.ofInstant(at, zone);
    Instant tonight = day.atTime(hour, 0).atZone(zone).toInstant();
    Instant nightly =
        tonight.isAfter(at) ? tonight : day.plusDays(1).atTime(hour, 0).atZone(zone).toInstant();
    if (misses == 0) {
      return nightly;
    }
    Duration doubled = FIRST_RETRY.multipliedBy(1L << Math.min(misses - 1, 20));
    Duration wait = Collections.min(List.of(doubled, LONGEST_RETRY));
    return Collections.min(List.of(at.plus(wait), nightly));
  }
}

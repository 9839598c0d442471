package org.towerlog.app.platform.web;

import io.javalin.http.TooManyRequestsResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.towerlog.ui.Words;

/** Limits guessing at a code, PIN or password: five wrong tries, then a wait that doubles. */
public final class Attempts {
  private static final int FREE = 5;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
  private static final int DOUBLINGS = 5;
  private static final int KEYS = 10_000;

  private record Misses(int count, long lastNanos) {}

  private final Map<String, Misses> misses = new LinkedHashMap<>();

  /**
   * Runs a check, unless too many have failed for this key. Waits are measured in elapsed time, so
   * changing the clock does not end one.
   */
  public boolean check(String key, BooleanSupplier correct) {
    count(key);
    boolean right = correct.getAsBoolean();
    if (right) {
      forget(key);
    }
    return right;
  }

  /** Counts the try as wrong before it is checked, so that tries sent at once are limited too. */
  private synchronized void count(String key) {
    Misses before = misses.getOrDefault(key, new Misses(0, 0));
    if (before.count() >= FREE) {
      Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(before.count() - FREE, DOUBLINGS));
      Duration left = wait.minusNanos(System.nanoTime() - before.lastNanos());
      if (!left.isNegative()) {
        throw new TooManyRequestsResponse(
            "Too many wrong tries. Wait "
                + Words.count(left.toSeconds() + 1, "second")
                + ", then try again.");
      }
    }
    misses.put(key, new Misses(before.count() + 1, System.nanoTime()));
    if (misses.size() > KEYS) {
      misses.remove(misses.keySet().iterator().next());
    }
  }

  private synchronized void forget(String key) {
    misses.remove(key);
  }
}

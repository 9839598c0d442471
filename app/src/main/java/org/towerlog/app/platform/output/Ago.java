package org.towerlog.app.platform.output;

import java.time.Duration;
import java.time.Instant;
import org.towerlog.ui.Words;

/** How long ago something was, in words. */
public final class Ago {
  private Ago() {}

  public static String of(Instant then, Instant now) {
    Duration age = Duration.between(then, now);
    if (age.toMinutes() < -5) {
      return "at a time that is still to come by this clock";
    }
    if (age.toMinutes() < 1) {
      return "just now";
    }
    if (age.toHours() < 1) {
      return Words.count(age.toMinutes(), "minute") + " ago";
    }
    return (age.toDays() < 2
            ? Words.count(age.toHours(), "hour")
            : Words.count(age.toDays(), "day"))
        + " ago";
  }
}

package org.towerlog.app;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The real time, until a test sets it; then it stands still. */
public final class TestClock extends Clock {
  private volatile Instant set;

  /** Sets the time on an Alaskan wall clock, such as 2024-07-20T14:05. */
  public void set(String time) {
    set(LocalDateTime.parse(time).atZone(ZoneId.of("America/Anchorage")).toInstant());
  }

  public void set(Instant time) {
    set = time;
  }

  @Override
  public Instant instant() {
    return set == null ? Instant.now() : set;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return Clock.fixed(instant(), zone);
  }
}

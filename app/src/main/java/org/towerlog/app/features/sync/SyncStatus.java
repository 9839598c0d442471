package org.towerlog.app.features.sync;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.sync.Confirmations.Standing;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Tone;

/**
 * How far the office is behind this laptop.
 *
 * @param problem why the last sync over the link was not a good one, or null
 */
public record SyncStatus(List<Standing> sites, @Nullable String problem, boolean running) {
  /** A night's sync has been missed by then. */
  public static final Duration OVERDUE = Duration.ofHours(36);

  /** How many changes the office is not known to hold. */
  public long lacking() {
    return sites.stream().mapToLong(Standing::lacking).sum();
  }

  /** When the office last confirmed any site; empty if it never has. */
  public Optional<Instant> confirmedAt() {
    return sites.stream()
        .map(Standing::confirmedAt)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder());
  }

  public Tone tone(Instant now) {
    if (problem != null) {
      return Tone.BAD;
    }
    if (running || confirmedAt().isEmpty()) {
      return Tone.PLAIN;
    }
    if (lacking() == 0) {
      return Tone.GOOD;
    }
    return Duration.between(confirmedAt().get(), now).abs().compareTo(OVERDUE) > 0
        ? Tone.WARN
        : Tone.PLAIN;
  }

  /** The whole of it in a line. */
  public String sentence(Instant now) {
    String opening = running ? "Syncing now. " : problem != null ? "The last sync failed. " : "";
    String changes = Words.count(lacking(), "change");
    if (confirmedAt().isEmpty()) {
      return opening
          + (sites.isEmpty()
              ? "There are no records here yet."
              : "No office has confirmed a copy yet; it lacks " + changes + ".");
    }
    return "%sThe office last confirmed %s, and lacks %s."
        .formatted(opening, Ago.of(confirmedAt().get(), now), lacking() == 0 ? "nothing" : changes);
  }
}

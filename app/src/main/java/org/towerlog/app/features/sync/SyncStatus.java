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
import org.towerlog.sync.Progress;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Tone;

/**
 * How far the office is behind this laptop.
 *
 * @param waitingSince the longest that a site with changes has gone unconfirmed; null if none has
 *     any
 * @param problem why the last sync over the link was not a good one, or null
 * @param progress that of the sync which is running
 */
public record SyncStatus(
    List<Standing> sites,
    @Nullable Instant waitingSince,
    @Nullable String problem,
    boolean running,
    Progress progress) {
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

  /** Whether changes have been on this laptop alone for too long, also if it has never synced. */
  public boolean isOverdue(Instant now) {
    return waitingSince != null && Duration.between(waitingSince, now).abs().compareTo(OVERDUE) > 0;
  }

  public Tone tone(Instant now) {
    if (problem != null) {
      return Tone.BAD;
    }
    if (running) {
      return Tone.PLAIN;
    }
    if (isOverdue(now)) {
      return Tone.WARN;
    }
    return lacking() == 0 && confirmedAt().isPresent() ? Tone.GOOD : Tone.PLAIN;
  }

  static String words(Progress progress) {
    return "Moved %s of %s.%s"
        .formatted(
            Words.fish(progress.moved()),
            Words.count(progress.found(), "change"),
            progress.moved() < progress.found() ? "" : " Checking that both sides agree.");
  }

  /** The whole of it in a line. */
  public String sentence(Instant now) {
    if (running && progress.moved() > 0) {
      return "Syncing now. " + words(progress);
    }
    String opening = running ? "Syncing now. " : problem != null ? "The last sync failed. " : "";
    String changes = Words.count(lacking(), "change");
    if (confirmedAt().isEmpty()) {
      return opening
          + (sites.isEmpty()
              ? "There are no records here yet."
              : "No office has confirmed a copy yet; it lacks "
                  + changes
                  + "."
                  + (isOverdue(now)
                      ? " Sync, or send a bundle: these records are on this laptop alone."
                      : ""));
    }
    return "%sThe office last confirmed %s, and lacks %s."
        .formatted(opening, Ago.of(confirmedAt().get(), now), lacking() == 0 ? "nothing" : changes);
  }
}

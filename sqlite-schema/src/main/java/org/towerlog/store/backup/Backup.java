package org.towerlog.store.backup;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A copy on a {@link Shelf}.
 *
 * @param number its place in the order of making, which holds also when the clock was wrong
 * @param madeAt what the clock said
 */
public record Backup(Copy copy, long number, Instant madeAt) {
  public Path path() {
    return copy.path();
  }

  public long bytes() {
    return path().toFile().length();
  }
}

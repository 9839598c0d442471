package org.towerlog.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One import, move, merge or undo, as far as a store holds it.
 *
 * @param records how many records it altered at the site that was asked about
 * @param undoneBy the undo that took it back, unless that was undone in turn
 */
public record ChangeSet(
    ChangeName name,
    Instant madeAt,
    String author,
    String device,
    int records,
    @Nullable String undoneBy) {

  public String id() {
    return name.id();
  }
}

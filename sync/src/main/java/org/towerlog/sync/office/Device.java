package org.towerlog.sync.office;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A laptop that the office has given a token.
 *
 * @param sites the only sites that it may read or write
 * @param seenAt when its token was last used for a sync, or null if never
 */
public record Device(
    String name,
    List<String> sites,
    Instant addedAt,
    @Nullable Instant seenAt,
    @Nullable Instant revokedAt) {

  public boolean revoked() {
    return revokedAt != null;
  }
}

package org.towerlog.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state of a record. It is never changed or removed.
 *
 * @param parents the ids of the revisions that this one replaces; they alone give the order
 * @param body the values as JSON, or null when this revision deletes the record
 * @param madeAt what the device's clock said, for people to read
 */
public record Revision(
    Address address,
    String period,
    List<String> parents,
    @Nullable String body,
    Author author,
    Instant madeAt,
    String device) {

  private static final int ID_BYTES = 16;

  public Revision {
    parents =
        parents.size() < 2 ? List.copyOf(parents) : parents.stream().distinct().sorted().toList();
    madeAt = madeAt.truncatedTo(ChronoUnit.MILLIS);
  }

  /** The first 128 bits of the SHA-256 of every field, each preceded by its length, in hex. */
  public String id() {
    return Fingerprint.of(
        ID_BYTES,
        Arrays.asList(
            address.site(),
            address.kind(),
            address.key(),
            period,
            String.join(" ", parents),
            body,
            author.name(),
            author.reason(),
            author.imported() ? "imported" : "typed",
            Long.toString(madeAt.toEpochMilli()),
            device));
  }
}

package org.towerlog.store;

import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One transaction's changes. Reads through it see what it has written. */
public final class Edit extends Records {
  private final Sql sql;
  private final Revisions revisions;
  private final Author author;
  private final Instant now;
  private final String device;

  Edit(Sql sql, Author author, Instant now, String device) {
    this.sql = sql;
    this.revisions = new Revisions(sql);
    this.author = author;
    this.now = now;
    this.device = device;
  }

  /**
   * Saves what a person entered. Saving the values that already stand changes nothing, so a retry
   * is harmless.
   *
   * @param seen the version that they were looking at, or null if they saw no record
   * @throws StaleEdit if the record holds other values that they have not seen
   */
  public <T extends Entry> Change save(Kind<T> kind, String site, T value, @Nullable String seen) {
    Address record = new Address(site, kind.name(), value.key());
    return replace(
        record, value.period(), kind.encodeOver(value, body(revisions.of(record))), seen);
  }

  public Author author() {
    return author;
  }

  /** Stores the values over whatever stands, for callers that have read it in this same edit. */
  public <T extends Entry> Change put(Kind<T> kind, String site, T value) {
    Address record = new Address(site, kind.name(), value.key());
    Lineage lineage = revisions.of(record);
    String body = kind.encodeOver(value, body(lineage));
    return body.equals(body(lineage))
        ? Change.UNCHANGED
        : append(record, value.period(), body, lineage);
  }

  /** Deletes a record, whose history stays. */
  public <T extends Entry> Change delete(Kind<T> kind, Stored<T> seen) {
    return delete(kind, seen.site(), seen.value(), seen.version());
  }

  /** Deletes the record with this value's key, unless it is no longer in the version seen. */
  public <T extends Entry> Change delete(
      Kind<T> kind, String site, T value, @Nullable String seen) {
    return replace(new Address(site, kind.name(), value.key()), value.period(), null, seen);
  }

  /** Ends a conflict in favour of one revision's values, naming every head as a parent. */
  public Change resolve(Revision winner, String seen) {
    return replace(winner.address(), winner.period(), winner.body(), seen);
  }

  private Change replace(
      Address record, String period, @Nullable String body, @Nullable String seen) {
    Lineage lineage = revisions.of(record);
    boolean upToDate = lineage.version().equals(seen) || (seen == null && body(lineage) == null);
    if (Objects.equals(body, body(lineage)) && !(upToDate && lineage.inConflict())) {
      return Change.UNCHANGED;
    }
    if (!upToDate) {
      Revision current = lineage.current();
      throw new StaleEdit(
          "This %s was changed%s since you opened it. Nothing was saved; look at it again first."
              .formatted(record.kind(), current == null ? "" : " by " + current.author().name()));
    }
    return append(record, period, body, lineage);
  }

  private Change append(Address record, String period, @Nullable String body, Lineage lineage) {
    Change change = body(lineage) == null ? Change.ADDED : Change.CHANGED;
    revisions.add(
        new Revision(record, period, lineage.headIds(), body, author, now, device), lineage);
    return change;
  }

  private static @Nullable String body(Lineage lineage) {
    Revision current = lineage.current();
    return current == null ? null : current.body();
  }

  @Override
  <T> T read(Function<Sql, T> work) {
    Notes.cannotFollow();
    return work.apply(sql);
  }
}

package org.towerlog.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One transaction's changes. Reads through it see what it has written. */
public final class Edit extends Records {
  private final Sql sql;
  private final Revisions revisions;
  private final Author person;
  private final Instant now;
  private final String device;
  private final Overlaps overlaps = new Overlaps();
  private Author author;
  private @Nullable String name;
  private @Nullable ChangeRef change;

  /** The record last looked at, since a caller often reads one and then writes it. */
  private Map.@Nullable Entry<Address, Lineage> lastRead;

  Edit(Sql sql, Author author, Instant now, String device) {
    this.sql = sql;
    this.revisions = new Revisions(sql);
    this.person = ChangeName.without(author);
    this.author = person;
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
    return replace(record, value.period(), kind.encodeOver(value, body(history(record))), seen);
  }

  public Author author() {
    return author;
  }

  /** Makes what is written from here on a named change, which can be listed and undone. */
  public void name(String what) {
    name(what, null, false, null);
  }

  /** As {@link #name(String)}, for an undo or a move. See {@link ChangeName}. */
  public void name(String what, @Nullable String undoes, boolean inPart, @Nullable String moves) {
    revisions.flush();
    name =
        ChangeLog.nextNumber(sql, device)
            + "-"
            + Fingerprint.of(3, List.of(now.toString(), device, person.name(), what));
    String words = person.reason() == null ? what : person.reason() + " (" + what + ")";
    String reason = new ChangeName(name, words, undoes, inPart, moves).reason();
    author = new Author(person.name(), reason, person.imported());
  }

  /** The last named change for which this edit has written anything. */
  public Optional<ChangeRef> change() {
    return Optional.ofNullable(change);
  }

  /**
   * Makes a record of any kind say exactly this, whatever stands.
   *
   * @param states one, or the sides of a conflict with the one to be used first
   */
  public void write(Address record, List<State> states) {
    Lineage lineage = history(record);
    List<String> parents = lineage.headIds();
    String first = null;
    for (State state : states) {
      Author by = new Author(author.name(), author.reason(), state.imported());
      Revision revision;
      // The lowest id is the one in use, so another side's time is put on until its id is higher.
      int later = first == null ? 0 : 1;
      do {
        Instant at = now.plusMillis(later++);
        revision = new Revision(record, state.period(), parents, state.body(), by, at, device);
      } while (first != null && revision.id().compareTo(first) < 0);
      first = first == null ? revision.id() : first;
      add(revision, lineage);
    }
  }

  /**
   * Ends an import. If it largely replaced an earlier change, it also makes its own the values on
   * which the two agree, so that they outlast an undo of that change.
   */
  public void claimEqualValues() {
    overlaps.eachEqualByChance(
        revisions, equal -> write(equal.address(), List.of(State.of(equal))));
  }

  /** Stores the values over whatever stands, for callers that have read it in this same edit. */
  public <T extends Entry> Change put(Kind<T> kind, String site, T value) {
    Address record = new Address(site, kind.name(), value.key());
    Lineage lineage = history(record);
    String body = kind.encodeOver(value, body(lineage));
    boolean same = body.equals(body(lineage));
    if (name != null) {
      overlaps.note(lineage, same);
    }
    return same ? Change.UNCHANGED : append(record, value.period(), body, lineage);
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
    Lineage lineage = history(record);
    boolean upToDate = lineage.version().equals(seen) || (seen == null && body(lineage) == null);
    if (Objects.equals(body, body(lineage)) && !(upToDate && lineage.inConflict())) {
      return Change.UNCHANGED;
    }
    if (!upToDate) {
      Revision current = lineage.current();
      throw new StaleEdit(
          current == null
              ? "There is no such %s to change. Nothing was saved.".formatted(record.kind())
              : "This %s was changed by %s since you opened it. Nothing was saved; look at it again first."
                  .formatted(record.kind(), current.author().name()));
    }
    return append(record, period, body, lineage);
  }

  private Change append(Address record, String period, @Nullable String body, Lineage lineage) {
    Change done = body(lineage) == null ? Change.ADDED : Change.CHANGED;
    add(new Revision(record, period, lineage.headIds(), body, author, now, device), lineage);
    return done;
  }

  private void add(Revision revision, Lineage lineage) {
    lastRead = null;
    revisions.addLater(revision, lineage);
    if (name != null && (change == null || !change.id().equals(name))) {
      change = new ChangeRef(revision.address().site(), name);
    }
  }

  private static @Nullable String body(Lineage lineage) {
    Revision current = lineage.current();
    return current == null ? null : current.body();
  }

  /** Makes the changes, and sees that the last of them is written. */
  <T> T run(Function<Edit, T> changes) {
    T result = changes.apply(this);
    revisions.flush();
    return result;
  }

  @Override
  public Lineage history(Address record) {
    Notes.cannotFollow();
    if (lastRead == null || !lastRead.getKey().equals(record)) {
      lastRead = Map.entry(record, revisions.of(record));
    }
    return lastRead.getValue().copy();
  }

  @Override
  <T> T read(Function<Sql, T> work) {
    Notes.cannotFollow();
    revisions.flush();
    return work.apply(sql);
  }
}

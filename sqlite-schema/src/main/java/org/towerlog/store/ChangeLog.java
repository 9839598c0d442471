package org.towerlog.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The named changes in a store. They are read from the revisions, so they need no sync. */
public final class ChangeLog {
  private static final String NAMED = "%" + ChangeName.MARK + "%]";

  private final Records records;

  /** Revisions written together, and when the first of them came to this store. */
  private record Group(
      ChangeName name, Instant madeAt, String author, String device, int records, long arrival) {}

  public ChangeLog(Records records) {
    this.records = records;
  }

  /** The changes that touched a site, newest first. */
  public List<ChangeSet> at(String site) {
    Notes.read(Slice.of(site));
    List<Group> groups = records.read(sql -> ordered(groups(sql, site), Settings.device(sql)));
    Collections.reverse(groups);
    Map<String, String> undoneBy = new HashMap<>();
    List<ChangeSet> changes = new ArrayList<>();
    for (Group one : groups) {
      ChangeName name = one.name();
      String undo = undoneBy.get(name.id());
      if (undo == null && name.undoes() != null && !name.inPart()) {
        undoneBy.put(name.undoes(), name.id());
      }
      changes.add(
          new ChangeSet(name, one.madeAt(), one.author(), one.device(), one.records(), undo));
    }
    return changes;
  }

  /** The records that a change wrote, at every site. */
  public List<Address> records(ChangeSet change) {
    boolean numbered = change.name().number() > 0;
    return addresses(
        "revision WHERE device = ? AND author = ? AND reason = ? AND made_at LIKE ?",
        change.device(),
        change.author(),
        numbered ? change.name().reason() : change.name().what(),
        numbered ? "%" : change.madeAt().toString());
  }

  /** Every record that stands at a site, of any kind, known to this release or not. */
  public List<Address> standing(String site) {
    return addresses("current_record WHERE site = ?", site);
  }

  /** The records of a kind that have been deleted, at every site. */
  public List<Address> deleted(Kind<?> kind) {
    return addresses(
        "head h WHERE kind = ? AND (SELECT body FROM revision WHERE id = h.revision_id) IS NULL",
        kind.name());
  }

  private List<Address> addresses(String from, Object... values) {
    Notes.cannotFollow();
    return records.read(
        sql ->
            sql.list(
                "SELECT DISTINCT site, kind, record_key FROM " + from + " ORDER BY 1, 2, 3",
                row -> new Address(row.getString(1), row.getString(2), row.getString(3)),
                values));
  }

  /** This device's last change outranks all that came before it, so those need not be read. */
  static long nextNumber(Sql sql, String device) {
    long last =
        sql.first(
                "SELECT seq FROM revision WHERE device = ? AND reason LIKE ? ORDER BY seq DESC LIMIT 1",
                row -> row.getLong(1),
                device,
                NAMED)
            .orElse(0L);
    String since = "SELECT DISTINCT reason FROM revision WHERE seq >= ? AND reason LIKE ?";
    return 1
        + sql.list(since, row -> row.getString(1), last, NAMED).stream()
            .map(ChangeName::read)
            .filter(Objects::nonNull)
            .mapToLong(ChangeName::number)
            .max()
            .orElse(0);
  }

  /** In order of arrival. */
  private static List<Group> groups(Sql sql, String site) {
    Map<String, Group> byId = new LinkedHashMap<>();
    sql.each(
        """
        SELECT author, reason, max(imported), made_at, device,
               count(DISTINCT CASE WHEN NOT EXISTS (
                 SELECT 1 FROM revision p WHERE p.id = r.parents AND p.body = r.body
               ) THEN kind || ' ' || record_key END), min(seq)
        FROM revision r WHERE site = ? AND (reason LIKE ? OR reason LIKE ?)
        GROUP BY made_at, device, author, reason ORDER BY 7
        """,
        ChangeLog::group,
        // The other sides of a conflict are written a moment after the rest of their change.
        found ->
            found.ifPresent(
                one ->
                    byId.merge(
                        one.name().id(), one, (a, b) -> a.madeAt().isBefore(b.madeAt()) ? a : b)),
        site,
        NAMED,
        "%" + ChangeName.IMPORT + "%");
    return List.copyOf(byId.values());
  }

  private static Optional<Group> group(ResultSet row) throws SQLException {
    Author by = new Author(row.getString(1), row.getString(2), row.getInt(3) == 1);
    String madeAt = row.getString(4);
    String device = row.getString(5);
    ChangeName name = ChangeName.of(by, madeAt, device);
    return name == null
        ? Optional.empty()
        : Optional.of(
            new Group(
                name, Instant.parse(madeAt), by.name(), device, row.getInt(6), row.getLong(7)));
  }

  /**
   * Oldest first. A clock may be a year out, so it decides only between changes made apart, and for
   * another device's imports by release 0.1.0, which have no number.
   */
  private static List<Group> ordered(List<Group> groups, String device) {
    List<Group> ordered = new ArrayList<>(groups);
    ordered.removeIf(one -> one.name().number() == 0);
    ordered.sort(
        Comparator.<Group>comparingLong(one -> one.name().number())
            .thenComparing(Group::madeAt)
            .thenComparing(one -> one.name().id()));
    for (Group old : groups) {
      if (old.name().number() == 0) {
        int place = 0;
        while (place < ordered.size() && !precedes(old, ordered.get(place), device)) {
          place++;
        }
        ordered.add(place, old);
      }
    }
    return ordered;
  }

  private static boolean precedes(Group old, Group other, String device) {
    return old.name().id().equals(other.name().undoes())
        || (other.arrival() > old.arrival() && other.device().equals(device))
        || (!old.device().equals(device) && other.madeAt().isAfter(old.madeAt()));
  }
}

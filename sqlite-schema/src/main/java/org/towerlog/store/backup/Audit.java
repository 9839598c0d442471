package org.towerlog.store.backup;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Address;
import org.towerlog.store.Database;
import org.towerlog.store.Lineage;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Sql;

/**
 * The result of reading a whole store: each revision against its hash, and each record's head
 * against its revisions. It reads a page at a time, so a store of any size fits a small heap.
 *
 * @param problems the first few things that are wrong
 * @param incomplete records with a revision whose parent is absent, as a cut sync can leave them
 */
public record Audit(long revisions, long records, long incomplete, List<String> problems) {
  private static final int PROBLEMS_KEPT = 20;
  private static final String REVISIONS =
      "SELECT * FROM revision WHERE seq > ? ORDER BY seq LIMIT 200";
  private static final String RECORDS =
      "SELECT count(*) FROM (SELECT DISTINCT site, kind, record_key FROM revision) AS records";

  /**
   * The records whose head must be worked out. The others have one revision, which has no parent
   * and is their head; a second revision would bring its record here, as it is not the head.
   */
  private static final String RECORDS_WITH_HISTORY =
      """
      SELECT DISTINCT r.site, r.kind, r.record_key,
        h.period AS head_period, h.revision_id, h.version, h.in_conflict
      FROM revision r
      LEFT JOIN head h ON h.site = r.site AND h.kind = r.kind AND h.record_key = r.record_key
      WHERE (r.site, r.kind, r.record_key) > (?, ?, ?)
        AND (r.parents = '' AND h.period = r.period AND h.revision_id = r.id
             AND h.version = r.id AND h.in_conflict = 0) IS NOT TRUE
      ORDER BY r.site, r.kind, r.record_key LIMIT 200
      """;

  private static final String HEADS_WITHOUT_REVISIONS =
      """
      SELECT site, kind, record_key FROM head h WHERE NOT EXISTS (SELECT 1 FROM revision r
        WHERE r.site = h.site AND r.kind = h.kind AND r.record_key = h.record_key) LIMIT 20
      """;

  /** Audits one unchanging state of a SQLite or PostgreSQL store, while others may write. */
  public static Audit of(Database database) {
    return database.read(sql -> new Reading(sql).all());
  }

  public boolean passed() {
    return problems.isEmpty();
  }

  private static String name(ResultSet row) throws SQLException {
    return "%s %s at %s"
        .formatted(row.getString("kind"), row.getString("record_key"), row.getString("site"));
  }

  private record Head(String period, String revisionId, String version, boolean inConflict) {}

  private static final class Reading {
    private final Sql sql;
    private final Set<String> problems = new LinkedHashSet<>();
    private long seq = Long.MIN_VALUE;
    private List<String> record = List.of("", "", "");
    private long revisions;
    private long incomplete;

    Reading(Sql sql) {
      this.sql = sql;
    }

    Audit all() {
      pages(REVISIONS, this::wrongHash, () -> List.of(seq));
      pages(RECORDS_WITH_HISTORY, this::wrongHead, () -> List.copyOf(record));
      sql.each(
          HEADS_WITHOUT_REVISIONS, Audit::name, name -> note(name + " has lost its revisions."));
      long records = sql.first(RECORDS, row -> row.getLong(1)).orElseThrow();
      return new Audit(revisions, records, incomplete, List.copyOf(problems));
    }

    /** Reads on until a page leads to no new place, so that not even damage makes it circle. */
    private void pages(
        String query, Sql.RowReader<Optional<String>> problem, Supplier<List<Object>> after) {
      Set<List<Object>> asked = new HashSet<>();
      while (asked.add(after.get())) {
        sql.each(query, problem, found -> found.ifPresent(this::note), after.get().toArray());
      }
    }

    private void note(String problem) {
      if (problems.size() < PROBLEMS_KEPT) {
        problems.add(problem);
      }
    }

    private Optional<String> wrongHash(ResultSet row) throws SQLException {
      seq = row.getLong("seq");
      revisions++;
      return matchesItsHash(row)
          ? Optional.empty()
          : Optional.of(
              "Revision %s of %s does not match its hash."
                  .formatted(row.getString("id"), name(row)));
    }

    private static boolean matchesItsHash(ResultSet row) throws SQLException {
      try {
        return Revisions.read(row).id().equals(Sql.text(row, "id"));
      } catch (RuntimeException e) {
        return false;
      }
    }

    private Optional<String> wrongHead(ResultSet row) throws SQLException {
      record =
          Stream.of(row.getString("site"), row.getString("kind"), row.getString("record_key"))
              .map(String::valueOf)
              .toList();
      Head stored =
          new Head(
              row.getString("head_period"),
              row.getString("revision_id"),
              row.getString("version"),
              row.getInt("in_conflict") == 1);
      return stored.equals(derived())
          ? Optional.empty()
          : Optional.of("The current state of " + name(row) + " does not follow from its history.");
    }

    /** The head that the record should have, or null when its revisions cannot all be read. */
    private @Nullable Head derived() {
      try {
        Lineage lineage =
            new Revisions(sql).of(new Address(record.get(0), record.get(1), record.get(2)));
        List<Revision> all = lineage.newestFirst();
        Set<String> held = all.stream().map(Revision::id).collect(Collectors.toSet());
        incomplete += all.stream().allMatch(each -> held.containsAll(each.parents())) ? 0 : 1;
        Revision current = lineage.current();
        return current == null
            ? null
            : new Head(current.period(), current.id(), lineage.version(), lineage.inConflict());
      } catch (Refused | DateTimeException e) {
        return null;
      }
    }
  }
}

package org.towerlog.store.backup;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
  private static final String PAGE =
      """
      SELECT r.*, h.period AS head_period, h.revision_id, h.version, h.in_conflict,
        (SELECT max(seq) FROM revision o
         WHERE o.site = r.site AND o.kind = r.kind AND o.record_key = r.record_key) AS last_seq,
        (SELECT count(*) FROM revision o
         WHERE o.site = r.site AND o.kind = r.kind AND o.record_key = r.record_key) AS siblings
      FROM (SELECT * FROM revision WHERE seq > ? ORDER BY seq LIMIT 200) r
      LEFT JOIN head h ON h.site = r.site AND h.kind = r.kind AND h.record_key = r.record_key
      ORDER BY r.seq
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
    private long revisions;
    private long records;
    private long incomplete;

    Reading(Sql sql) {
      this.sql = sql;
    }

    Audit all() {
      long before;
      do {
        before = seq;
        sql.each(PAGE, this::problem, found -> found.ifPresent(this::note), seq);
      } while (seq > before);
      sql.each(
          HEADS_WITHOUT_REVISIONS, Audit::name, name -> note(name + " has lost its revisions."));
      return new Audit(revisions, records, incomplete, List.copyOf(problems));
    }

    private void note(String problem) {
      if (problems.size() < PROBLEMS_KEPT) {
        problems.add(problem);
      }
    }

    private Optional<String> problem(ResultSet row) throws SQLException {
      seq = row.getLong("seq");
      revisions++;
      Optional<Revision> revision = Salvage.intact(row);
      if (revision.isEmpty()) {
        return Optional.of(
            "Revision %s of %s does not match its hash.".formatted(row.getString("id"), name(row)));
      }
      if (seq != row.getLong("last_seq")) {
        return Optional.empty();
      }
      records++;
      Head stored =
          new Head(
              row.getString("head_period"),
              row.getString("revision_id"),
              row.getString("version"),
              row.getInt("in_conflict") == 1);
      return stored.equals(derived(revision.get(), row))
          ? Optional.empty()
          : Optional.of("The current state of " + name(row) + " does not follow from its history.");
    }

    /** The head that the record should have, or null when one of its revisions cannot be read. */
    private @Nullable Head derived(Revision last, ResultSet row) throws SQLException {
      if (row.getLong("siblings") == 1 && last.parents().isEmpty()) {
        return new Head(last.period(), row.getString("id"), row.getString("id"), false);
      }
      try {
        Lineage lineage = new Revisions(sql).of(last.address());
        List<Revision> all = lineage.newestFirst();
        Set<String> held = all.stream().map(Revision::id).collect(Collectors.toSet());
        incomplete += all.stream().allMatch(each -> held.containsAll(each.parents())) ? 0 : 1;
        Revision current = Objects.requireNonNull(lineage.current());
        return new Head(current.period(), current.id(), lineage.version(), lineage.inConflict());
      } catch (Refused | DateTimeException e) {
        return null;
      }
    }
  }
}

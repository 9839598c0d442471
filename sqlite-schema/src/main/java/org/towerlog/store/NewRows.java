package org.towerlog.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Revisions and heads on their way into their tables. SQLite saves every page that a statement is
 * about to change, so that it can undo the statement; many rows in one share that work.
 */
final class NewRows {
  private static final int ROWS = 64;
  private static final int MOST_CHARACTERS = 256 << 10;
  private static final Insert REVISION = Insert.of("revision", "id, " + Revisions.COLUMNS, "");
  private static final Insert HEAD =
      Insert.of(
          "head",
          "site, kind, record_key, period, revision_id, version, in_conflict",
          """
          ON CONFLICT (site, kind, record_key) DO UPDATE SET period = excluded.period,
            revision_id = excluded.revision_id, version = excluded.version,
            in_conflict = excluded.in_conflict
          """);

  /** The same statement for one row, and for {@link #ROWS}. */
  private record Insert(int width, String one, String many) {
    static Insert of(String table, String columns, String end) {
      int width = columns.split(",", -1).length;
      String start = "INSERT INTO " + table + " (" + columns + ") VALUES ";
      String row = "(?" + ", ?".repeat(width - 1) + ") ";
      return new Insert(
          width, start + row + end, start + row + (", " + row).repeat(ROWS - 1) + end);
    }

    void run(Sql sql, List<@Nullable Object> values) {
      if (values.size() == ROWS * width) {
        sql.update(many, values.toArray());
      } else {
        for (int at = 0; at < values.size(); at += width) {
          sql.update(one, values.subList(at, at + width).toArray());
        }
      }
      values.clear();
    }
  }

  private final Sql sql;
  private final Set<Address> records = new HashSet<>();
  private final List<@Nullable Object> revisions = new ArrayList<>();
  private final List<@Nullable Object> heads = new ArrayList<>();
  private long characters;
  private @Nullable Instant lastTime;
  private String lastTimeText = "";

  NewRows(Sql sql) {
    this.sql = sql;
  }

  /** Takes a revision, and its record's lineage with that revision in it. */
  void add(String id, Revision revision, Lineage lineage) {
    Address record = revision.address();
    flush(record);
    records.add(record);
    if (!revision.madeAt().equals(lastTime)) {
      lastTime = revision.madeAt();
      lastTimeText = lastTime.toString();
    }
    Collections.addAll(
        revisions,
        id,
        record.site(),
        record.kind(),
        record.key(),
        revision.period(),
        String.join(" ", revision.parents()),
        revision.body(),
        revision.author().name(),
        revision.author().reason(),
        revision.author().imported() ? 1 : 0,
        lastTimeText,
        revision.device());
    Revision current = Objects.requireNonNull(lineage.current());
    Collections.addAll(
        heads,
        record.site(),
        record.kind(),
        record.key(),
        current.period(),
        current.equals(revision) ? id : current.id(),
        lineage.version(),
        lineage.inConflict() ? 1 : 0);
    characters += revision.body() == null ? 0 : revision.body().length();
    if (records.size() == ROWS || characters > MOST_CHARACTERS) {
      flush();
    }
  }

  /** Makes sure that the tables hold all of this record. */
  void flush(Address record) {
    if (records.contains(record)) {
      flush();
    }
  }

  void flush() {
    REVISION.run(sql, revisions);
    HEAD.run(sql, heads);
    records.clear();
    characters = 0;
  }
}

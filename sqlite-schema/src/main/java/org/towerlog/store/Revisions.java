package org.towerlog.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** The revision table, and the table of heads that is derived from it, inside one transaction. */
public final class Revisions {
  /** The columns that {@link #read} needs. */
  public static final String COLUMNS =
      "site, kind, record_key, period, parents, body, author, reason, imported, made_at, device";

  private final Sql sql;

  public Revisions(Sql sql) {
    this.sql = sql;
  }

  public static Revision read(ResultSet row) throws SQLException {
    String parents = row.getString("parents");
    return new Revision(
        new Address(row.getString("site"), row.getString("kind"), row.getString("record_key")),
        row.getString("period"),
        parents.isEmpty() ? List.of() : List.of(parents.split(" ")),
        row.getString("body"),
        new Author(row.getString("author"), row.getString("reason"), row.getInt("imported") == 1),
        Instant.parse(row.getString("made_at")),
        row.getString("device"));
  }

  public Lineage of(Address record) {
    return new Lineage(
        sql.list(
            "SELECT " + COLUMNS + " FROM revision WHERE site = ? AND kind = ? AND record_key = ?",
            Revisions::read,
            record.site(),
            record.kind(),
            record.key()));
  }

  /**
   * Stores a revision from anywhere, of any kind, before or after its parents.
   *
   * @return false if the store already held it
   */
  public boolean add(Revision revision) {
    return add(revision, of(revision.address()));
  }

  boolean add(Revision revision, Lineage lineage) {
    String id = revision.id();
    if (!lineage.add(id, revision)) {
      return false;
    }
    Address record = revision.address();
    sql.update(
        "INSERT INTO revision (id, " + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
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
        revision.madeAt().toString(),
        revision.device());
    Revision current = Objects.requireNonNull(lineage.current());
    sql.update(
        """
        INSERT INTO head (site, kind, record_key, period, revision_id, version, in_conflict)
        VALUES (?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (site, kind, record_key) DO UPDATE SET period = excluded.period,
          revision_id = excluded.revision_id, version = excluded.version,
          in_conflict = excluded.in_conflict
        """,
        record.site(),
        record.kind(),
        record.key(),
        current.period(),
        current.equals(revision) ? id : current.id(),
        lineage.version(),
        lineage.inConflict() ? 1 : 0);
    return true;
  }
}

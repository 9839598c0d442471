package org.towerlog.store;

import static org.towerlog.store.Sql.optionalText;
import static org.towerlog.store.Sql.text;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;

/** The revision table, and the table of heads that is derived from it, inside one transaction. */
public final class Revisions {
  /** The columns that {@link #read} needs. */
  public static final String COLUMNS =
      "site, kind, record_key, period, parents, body, author, reason, imported, made_at, device";

  private static final String OF_RECORD =
      " FROM revision WHERE site = ? AND kind = ? AND record_key = ?";

  private final Sql sql;
  private final NewRows rows;

  public Revisions(Sql sql) {
    this.sql = sql;
    this.rows = new NewRows(sql);
  }

  public static Revision read(ResultSet row) throws SQLException {
    String parents = text(row, "parents");
    return new Revision(
        new Address(text(row, "site"), text(row, "kind"), text(row, "record_key")),
        text(row, "period"),
        parents.isEmpty() ? List.of() : List.of(parents.split(" ")),
        optionalText(row, "body"),
        new Author(text(row, "author"), optionalText(row, "reason"), row.getInt("imported") == 1),
        Moments.parse(text(row, "made_at")),
        text(row, "device"));
  }

  public Lineage of(Address record) {
    rows.flush(record);
    Object[] values = {record.site(), record.kind(), record.key()};
    // The driver fetches a query's column names each time, and most records written are new.
    boolean held = !sql.list("SELECT 1" + OF_RECORD + " LIMIT 1", row -> true, values).isEmpty();
    return new Lineage(
        held ? sql.list("SELECT " + COLUMNS + OF_RECORD, Revisions::read, values) : List.of());
  }

  /**
   * Stores a revision from anywhere, of any kind, before or after its parents.
   *
   * @return false if the store already held it
   */
  public boolean add(Revision revision) {
    return addAll(List.of(revision)) == 1;
  }

  /** As {@link #add} for each in turn, but quicker. Returns how many were new. */
  public int addAll(Collection<Revision> revisions) {
    int added = 0;
    for (Revision revision : revisions) {
      added += addLater(revision, of(revision.address())) ? 1 : 0;
    }
    flush();
    return added;
  }

  /** Until {@link #flush}, only {@link #of} is sure to find it. */
  boolean addLater(Revision revision, Lineage lineage) {
    String id = revision.id();
    boolean added = lineage.add(id, revision);
    if (added) {
      rows.add(id, revision, lineage);
    }
    return added;
  }

  void flush() {
    rows.flush();
  }
}

package org.towerlog.store.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;

/** Reads the revisions that still match their hashes out of a file that may be damaged. */
final class Salvage {
  /** Each failure skips further than the last, so this many pass over millions of rows. */
  private static final int FAILURES_IN_A_ROW = 10_000;

  private final Consumer<Revision> action;
  private long seq;
  private int failures;

  private Salvage(long after, Consumer<Revision> action) {
    this.seq = after;
    this.action = action;
  }

  /**
   * Hands over what arrived after the given sequence number, skipping pages that cannot be read.
   */
  static void read(Copy copy, long after, Consumer<Revision> action) {
    try (Connection connection = copy.connect();
        Statement statement = connection.createStatement()) {
      // With this, SQLite reads what there is of a file that was cut short.
      statement.execute("PRAGMA writable_schema = ON");
      statement.execute("SELECT seq FROM revision LIMIT 0");
      new Salvage(after, action).all(connection);
    } catch (SQLException e) {
      Logger.getLogger(Salvage.class.getName()).log(Level.FINE, "Nothing could be read", e);
    }
  }

  private void all(Connection connection) {
    while (failures < FAILURES_IN_A_ROW) {
      try (Statement statement = connection.createStatement();
          ResultSet rows =
              statement.executeQuery(
                  "SELECT * FROM revision WHERE seq > " + seq + " ORDER BY seq")) {
        while (rows.next()) {
          Optional<Revision> revision = intact(rows);
          if (revision.isPresent() && rows.getLong("seq") > seq) {
            action.accept(revision.get());
            seq = rows.getLong("seq");
            failures = 0;
          }
        }
        return;
      } catch (SQLException e) {
        seq += 1 + Math.max(0, ++failures - 5_000);
      }
    }
  }

  /** The row's revision, if it is the one that its id names. */
  static Optional<Revision> intact(ResultSet row) throws SQLException {
    try {
      Revision revision = Revisions.read(row);
      return revision.id().equals(row.getString("id")) ? Optional.of(revision) : Optional.empty();
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }
}

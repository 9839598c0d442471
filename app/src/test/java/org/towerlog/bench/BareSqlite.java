package org.towerlog.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.towerlog.store.SqliteFile;

/** The baselines of the bulk benchmarks: SQLite by itself, in a JVM that is already running. */
final class BareSqlite {
  private BareSqlite() {}

  /** Copies a store's rows into a new store's tables, in one durable transaction. */
  static Cost copy(Path database) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Path empty = scratch.resolve("copy.db");
      new SqliteFile(empty).open().close();
      return Cost.of(
          () -> {
            try (Connection connection = connect(empty);
                Statement statement = connection.createStatement()) {
              run(connection, "ATTACH ? AS source", database);
              return statement.executeUpdate(
                  """
                  PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; BEGIN;
                  INSERT INTO revision SELECT * FROM source.revision;
                  INSERT INTO head SELECT * FROM source.head;
                  COMMIT""");
            }
          });
    }
  }

  /** {@code VACUUM INTO}, and {@code integrity_check} on the copy. */
  static Cost backUp(Path database) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Path copy = scratch.resolve("copy.db");
      return Cost.of(
          () -> {
            try (Connection connection = connect(database)) {
              run(connection, "VACUUM INTO ?", copy);
            }
            String verdict = ask(copy, "PRAGMA integrity_check");
            if (!verdict.equals("ok")) {
              throw new IllegalStateException(verdict);
            }
            return verdict;
          });
    }
  }

  /** Fails unless the store holds exactly this many revisions of counts. */
  static void requireCounts(Path database, int counts) throws SQLException {
    String held = ask(database, "SELECT count(*) FROM revision WHERE kind = 'count'");
    if (Integer.parseInt(held) != counts) {
      throw new IllegalStateException(database + " holds " + held + " counts, not " + counts);
    }
  }

  private static String ask(Path database, String query) throws SQLException {
    try (Connection connection = connect(database);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getString(1);
    }
  }

  private static void run(Connection connection, String text, Path file) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(text)) {
      statement.setString(1, file.toString());
      statement.execute();
    }
  }

  private static Connection connect(Path database) throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + database);
  }
}

package org.towerlog.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteDataSource;

/**
 * Brings a SQLite file to the current format. Format n is made by the scripts numbered n.x, and is
 * written to {@code user_version}, so that opening a current file never has to load Flyway.
 */
public final class Migrations {
  /** The format that this version writes. */
  public static final int FORMAT = 2;

  private Migrations() {}

  static void bringUpToDate(SqliteFile file, Database database) throws IOException {
    if (format(file, database) != FORMAT) {
      migrateAlone(file, database);
    }
  }

  private static synchronized void migrateAlone(SqliteFile file, Database database)
      throws IOException {
    Path lock = file.path().resolveSibling(file.path().getFileName() + ".lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock(); // Released when the channel closes.
      int format = format(file, database);
      if (format == FORMAT) {
        return;
      }
      if (format > 0) {
        file.copyTo(file.path().resolveSibling("backups/before-format-" + FORMAT + ".db"));
      }
      Scripts.run(file);
      database.write(sql -> sql.update("PRAGMA user_version = " + FORMAT));
    }
  }

  private static int format(SqliteFile file, Database database) {
    int format =
        database.read(sql -> sql.first("PRAGMA user_version", row -> row.getInt(1))).orElse(0);
    if (format > FORMAT) {
      throw new StoreFailure(
          "The database %s was written by a newer Towerlog; install that version to open it."
              .formatted(file.path()),
          null);
    }
    return format;
  }

  /** A class of its own, so that Flyway is loaded only when there is something to run. */
  private static final class Scripts {
    static void run(SqliteFile file) {
      try (Connection connection = file.connect();
          Statement statement = connection.createStatement()) {
        statement.execute("PRAGMA journal_mode = WAL");
      } catch (SQLException e) {
        throw file.explain(e);
      }
      SQLiteDataSource source = new SQLiteDataSource();
      source.setUrl(file.url());
      try {
        Flyway.configure()
            .dataSource(source)
            .locations("classpath:org/towerlog/store/sqlite")
            .load()
            .migrate();
      } catch (FlywayException e) {
        throw e.getCause() instanceof SQLException cause
            ? file.explain(cause)
            : new StoreFailure("Cannot set up " + file.path() + ": " + e.getMessage(), e);
      }
    }
  }
}

package org.towerlog.sync.office;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.towerlog.store.Database;
import org.towerlog.store.Engine;
import org.towerlog.store.Migrations;
import org.towerlog.store.Refused;
import org.towerlog.store.Sql;
import org.towerlog.store.StoreFailure;

/**
 * A store in PostgreSQL, which several office servers can share. Writers take turns under an
 * advisory lock, as they do in SQLite, so that revisions are numbered in the order of their
 * commits.
 */
public final class Postgres {

  /** "towerlog" in ASCII. */
  private static final long WRITER_LOCK = 0x746f7765726c6f67L;

  private final PGSimpleDataSource source = new PGSimpleDataSource();

  /** Takes a JDBC URL. It may hold a password, so no message repeats it. */
  public Postgres(String url) {
    if (!url.startsWith("jdbc:postgresql:") || Driver.parseURL(url, null) == null) {
      throw new Refused(
          "database", "must be a URL like jdbc:postgresql://localhost/towerlog?user=towerlog.");
    }
    source.setApplicationName("Towerlog");
    source.setTcpKeepAlive(true);
    source.setLoginTimeout(15);
    source.setSocketTimeout(300);
    source.setUrl(url);
  }

  /** Connects, and creates the tables or brings them up to date first. */
  public Database open() {
    Database database =
        new Database(
            new Engine(
                this::connect,
                List.of("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"),
                List.of(
                    "BEGIN ISOLATION LEVEL READ COMMITTED",
                    "SELECT pg_advisory_xact_lock(" + WRITER_LOCK + ")"),
                this::explain));
    try {
      int format = database.read(Postgres::format);
      if (format > Migrations.FORMAT) {
        throw new StoreFailure(
            "The " + this + " was written by a newer Towerlog; install that version.", null);
      }
      if (format < Migrations.FORMAT) {
        migrate(database);
      }
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** A server that hangs while it holds the lock is cut off, so that the others can go on. */
  private Connection connect() throws SQLException {
    Connection connection = source.getConnection();
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          """
          SET lock_timeout = '60s';
          SET idle_in_transaction_session_timeout = '120s';
          SELECT set_config('synchronous_commit', 'on', false)
          WHERE current_setting('synchronous_commit') = 'off'
          """);
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  private static int format(Sql sql) {
    String exists = "SELECT 1 WHERE to_regclass('store_format') IS NOT NULL";
    return sql.first(exists, row -> true).isEmpty()
        ? 0
        : sql.first("SELECT format FROM store_format", row -> row.getInt(1)).orElse(0);
  }

  /** Flyway holds a lock of its own, so two servers may start on an empty database at once. */
  private void migrate(Database database) {
    try {
      Flyway.configure()
          .dataSource(source)
          .locations("classpath:org/towerlog/sync/postgres")
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw e.getCause() instanceof SQLException cause
          ? explain(cause)
          : new StoreFailure(
              "Cannot set up the " + this + "; it must be empty or Towerlog's own.", e);
    }
    database.write(sql -> sql.update("UPDATE store_format SET format = ?", Migrations.FORMAT));
  }

  private StoreFailure explain(SQLException e) {
    String state = String.valueOf(e.getSQLState());
    String problem;
    if (state.startsWith("08") || state.startsWith("57P")) {
      problem = "cannot be reached. Check that it is running, and try again.";
    } else if (state.startsWith("28")) {
      problem = "did not accept the user name or password.";
    } else {
      problem =
          switch (state) {
            case "3D000" -> "does not exist. Create it first, with createdb.";
            case "53100" -> "is on a full disk, so nothing was saved.";
            case "55P03" -> "is kept locked by another server, so nothing was saved. Try again.";
            default -> "failed: " + e.getMessage();
          };
    }
    return new StoreFailure("The " + this + " " + problem, e);
  }

  @Override
  public String toString() {
    return "PostgreSQL database %s on %s"
        .formatted(source.getDatabaseName(), String.join(", ", source.getServerNames()));
  }
}

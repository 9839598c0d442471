package org.towerlog.store;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import org.sqlite.JDBC;
import org.sqlite.SQLiteErrorCode;

/** A store's SQLite file, in WAL mode with {@code synchronous=FULL}. */
public record SqliteFile(Path path) {
  private static final int BUSY_MILLIS = 30_000;
  private static final int CACHE_KB = 16_000;
  private static final int UNWRITTEN_PAGES = 8_000;

  /** Opens the file, creating it or bringing it up to date first. */
  public Database open() {
    FilePlace place = new FilePlace(path);
    Database database =
        new Database(
            new Engine(this::connect, List.of("BEGIN"), List.of("BEGIN IMMEDIATE"), this::explain),
            place::check);
    try {
      Files.createDirectories(path.toAbsolutePath().getParent());
      Migrations.bringUpToDate(this, database);
      place.note();
      return database;
    } catch (IOException e) {
      database.close();
      throw new StoreFailure(
          "Cannot write to the data folder " + path.getParent() + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /**
   * Writes a consistent copy, also while the file is in use. The copy gets its name only after it
   * has passed SQLite's integrity check, so a failure leaves nothing that looks like a backup.
   */
  public void copyTo(Path target) throws IOException {
    copyTo(target, partial -> new SqliteFile(partial).checkIntegrity());
  }

  /** As {@link #copyTo(Path)}, with the caller's own check of the copy in place of SQLite's. */
  public void copyTo(Path target, Consumer<Path> check) throws IOException {
    Path partial = target.resolveSibling(target.getFileName() + ".partial");
    Files.createDirectories(target.toAbsolutePath().getParent());
    Files.deleteIfExists(partial);
    try (Connection connection = connect();
        PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
      vacuum.setString(1, partial.toString());
      vacuum.execute();
      check.accept(partial);
      try (FileChannel copy = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        copy.force(true);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (SQLException e) {
      throw explain(e);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Reads every page and index, and throws if SQLite finds damage. */
  public void checkIntegrity() {
    check("PRAGMA integrity_check(1)");
  }

  /** As {@link #checkIntegrity}, but several times sooner: it does not match indexes to rows. */
  public void checkPages() {
    check("PRAGMA quick_check(1)");
  }

  private void check(String pragma) {
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet verdict = statement.executeQuery(pragma)) {
      if (!verdict.next() || !"ok".equals(verdict.getString(1))) {
        throw new StoreFailure(damaged(), null);
      }
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  /** The name to give SQLite. In a URI, a folder's question mark is not taken for options. */
  public String uri() {
    return withoutHost(path.toAbsolutePath().toUri());
  }

  /** SQLite refuses a URI that has a host, so a Windows share's server goes into the path. */
  static String withoutHost(URI file) {
    return file.getRawAuthority() == null
        ? file.toString()
        : "file:////" + file.getRawAuthority() + file.getRawPath();
  }

  String url() {
    return "jdbc:sqlite:" + uri();
  }

  /**
   * Whether the file is empty or gone while its write-ahead log is not. The log may hold the only
   * copy of the last counts, and SQLite would delete it on opening the file.
   */
  public boolean hasOnlyItsLog() {
    return new File(path + "-wal").length() > 0 && path.toFile().length() == 0;
  }

  Connection connect() throws SQLException {
    if (hasOnlyItsLog()) {
      throw new StoreFailure(damaged(), null);
    }
    Properties settings = new Properties();
    settings.setProperty("busy_timeout", String.valueOf(BUSY_MILLIS));
    settings.setProperty("synchronous", "FULL");
    settings.setProperty("foreign_keys", "true");
    // Or what SQLite saves to undo a statement of many rows would go through a temporary file.
    settings.setProperty("temp_store", "MEMORY");
    settings.setProperty("cache_size", String.valueOf(-CACHE_KB));
    settings.setProperty("jdbc.get_generated_keys", "false");
    Connection connection = JDBC.createConnection(url(), settings);
    // A large import would otherwise write the same pages of its indexes over and over.
    try (Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA cache_spill = " + UNWRITTEN_PAGES);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
    return connection;
  }

  StoreFailure explain(SQLException e) {
    String message =
        switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xff)) {
          case SQLITE_FULL -> "The disk that holds " + path + " is full, so nothing was saved.";
          case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
              "Cannot write to " + path + ": the disk or folder is read-only. Nothing was saved.";
          case SQLITE_IOERR ->
              "The disk that holds " + path + " is full or failing, so nothing was saved.";
          case SQLITE_CORRUPT, SQLITE_NOTADB -> damaged();
          case SQLITE_BUSY, SQLITE_LOCKED ->
              "Another program keeps " + path + " locked, so nothing was saved. Try again.";
          default -> "The database " + path + " failed: " + e.getMessage();
        };
    return new StoreFailure(message, e);
  }

  private String damaged() {
    return "The database %s is damaged; keep it, and bring back a backup with 'towerlog restore'."
        .formatted(path);
  }
}

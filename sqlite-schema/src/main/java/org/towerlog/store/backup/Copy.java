package org.towerlog.store.backup;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.JDBC;
import org.towerlog.store.Database;
import org.towerlog.store.Engine;
import org.towerlog.store.Sql;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.StoreFailure;

/** A copy of a store's file, read as it is: nothing here creates it or brings it up to date. */
public record Copy(Path path) {
  /** The checks look up every row in every index. */
  private static final int CHECK_CACHE_KB = 16_000;

  /** Whether the file is there, or at least its write-ahead log. */
  public boolean exists() {
    return Files.exists(path) || new SqliteFile(path).hasOnlyItsLog();
  }

  /** Checks every page, hash and head, and throws a {@link StoreFailure} that names the damage. */
  public Audit verify() {
    try (Database database = open()) {
      String tables = "SELECT 1 FROM sqlite_master WHERE name = 'revision'";
      if (database.read(sql -> sql.first(tables, row -> true)).isEmpty()) {
        throw new StoreFailure("It is not a Towerlog database.", null);
      }
      database.read(sql -> sql.update("PRAGMA cache_size = -" + CHECK_CACHE_KB));
      List<String> verdict =
          database.read(sql -> sql.list("PRAGMA integrity_check(1)", row -> row.getString(1)));
      if (!verdict.equals(List.of("ok"))) {
        throw new StoreFailure("Some of its pages are damaged.", null);
      }
      Audit audit = Audit.of(database);
      if (!audit.passed()) {
        throw new StoreFailure(audit.problems().get(0), null);
      }
      return audit;
    }
  }

  /** What {@link #verify} finds wrong. */
  public Optional<String> damage() {
    try {
      verify();
      return Optional.empty();
    } catch (StoreFailure e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Whether the copy ends with the same revision as the store. False when it cannot be read. */
  public boolean isLevelWith(Database store) {
    Function<Sql, Optional<String>> last =
        sql ->
            sql.first(
                "SELECT seq, id FROM revision ORDER BY seq DESC LIMIT 1",
                row -> row.getString(1) + " " + row.getString(2));
    try (Database database = open()) {
      return database.read(last).equals(store.read(last));
    } catch (StoreFailure e) {
      return false;
    }
  }

  /**
   * Whether the store lacks even this copy's first revision, though nobody chose that by a restore.
   * False when either cannot be read. The store may be in use or damaged, and is left as it is.
   */
  public boolean isLostFrom(SqliteFile store) {
    String first = "SELECT id FROM revision ORDER BY seq LIMIT 1";
    String known =
        "SELECT 1 FROM revision WHERE id = ? UNION ALL SELECT 1 FROM setting WHERE name = ?";
    try (Database copy = open("ro");
        Database present = new Copy(store.path()).open("ro")) {
      return copy.read(sql -> sql.first(first, row -> row.getString(1)))
          .filter(id -> present.read(sql -> sql.first(known, row -> 1, id, Restore.MARK)).isEmpty())
          .isPresent();
    } catch (StoreFailure e) {
      return false;
    }
  }

  /** Whether every revision here is also in the other. False when either cannot be read. */
  boolean isWithin(Copy other) {
    try (Connection connection = connect();
        PreparedStatement attach = connection.prepareStatement("ATTACH ? AS other");
        Statement statement = connection.createStatement()) {
      attach.setString(1, other.uri("rw"));
      attach.execute();
      try (ResultSet lacking =
          statement.executeQuery(
              "SELECT 1 FROM main.revision WHERE id NOT IN (SELECT id FROM other.revision)")) {
        return !lacking.next();
      }
    } catch (SQLException e) {
      return false;
    }
  }

  /**
   * Copies the bytes, with the write-ahead log if there is one, and waits until they are on disk.
   */
  Copy duplicate(Path target) throws IOException {
    Files.createDirectories(target.toAbsolutePath().getParent());
    if (Files.exists(beside("-wal"))) {
      write(beside("-wal"), new Copy(target).beside("-wal"));
    }
    if (new SqliteFile(path).hasOnlyItsLog()) {
      Files.write(target, new byte[0]);
    } else {
      write(path, target);
    }
    return new Copy(target);
  }

  private static void write(Path from, Path to) throws IOException {
    Path partial = to.resolveSibling(to.getFileName() + ".partial");
    try {
      try (FileOutputStream out = new FileOutputStream(partial.toFile())) {
        Files.copy(from, out);
        out.getFD().sync();
      }
      if (Files.mismatch(from, partial) != -1) {
        throw new IOException("the copy of " + from + " differs from it");
      }
      rename(partial, to);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Renames in one step, and makes the new name outlast a power cut where the system allows. */
  static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(to.toAbsolutePath().getParent())) {
      folder.force(true);
    } catch (IOException e) {
      Logger.getLogger(Copy.class.getName()).log(Level.FINE, "A folder was not flushed", e);
    }
  }

  /** One of the files that SQLite keeps beside this one. */
  Path beside(String suffix) {
    return path.resolveSibling(path.getFileName() + suffix);
  }

  /** For reading too, as SQLite checks no constraint of a file that it may not write. */
  Database open() {
    return open("rw");
  }

  private Database open(String mode) {
    return new Database(
        new Engine(
            () -> connect(mode),
            List.of("BEGIN"),
            List.of("BEGIN IMMEDIATE"),
            e -> new StoreFailure("It is damaged, or is not a Towerlog database.", e)));
  }

  Connection connect() throws SQLException {
    return connect("rw");
  }

  private Connection connect(String mode) throws SQLException {
    if (new SqliteFile(path).hasOnlyItsLog()) {
      throw new SQLException("Only the write-ahead log of " + path + " is left");
    }
    return JDBC.createConnection("jdbc:sqlite:" + uri(mode), new Properties());
  }

  private String uri(String mode) {
    return new SqliteFile(path).uri() + "?mode=" + mode;
  }
}

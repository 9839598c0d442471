package org.towerlog.store.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Sql;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.StoreFailure;

/**
 * Replaces a store's file. The new one is built and audited in a staging folder, the present one is
 * set aside for good, and only then does one rename put the new one in place. A failure before that
 * rename leaves the store as it was. The caller keeps servers and other restores away.
 */
public final class Restore {
  /** The setting that marks where a restored store's own later revisions start. */
  static final String MARK = "restored-through";

  /** The bytes that every open SQLite connection holds a lock in; see SQLite's file format, 1.4. */
  private static final long LOCK_BYTES = 1L << 30;

  private static final int LOCK_LENGTH = 512;

  /** Which of the present revisions the new file is to get as well. */
  private enum Carry {
    IF_DAMAGED,
    SINCE_LAST_RESTORE,
    ALL
  }

  private final Copy present;
  private final Shelf setAside;
  private final Path staging;
  private final Clock clock;
  private final List<String> settings;

  public Restore(SqliteFile store, Path backups, Clock clock) {
    this(store, backups, clock, List.of());
  }

  /** Takes the names of the settings that go along whenever all the present revisions do. */
  public Restore(SqliteFile store, Path backups, Clock clock, List<String> settings) {
    this.settings = List.copyOf(settings);
    this.present = new Copy(store.path());
    this.setAside = Shelf.setAside(backups);
    this.staging = store.path().resolveSibling("restoring");
    this.clock = clock;
  }

  /** Goes back to a backup. What can be read of a damaged database is always brought along. */
  public Restored from(Path backup, boolean keepNewer) throws IOException {
    if (!Files.isRegularFile(backup)) {
      throw new Refused("There is no backup " + backup + ".");
    }
    if (Files.exists(present.path()) && Files.isSameFile(backup, present.path())) {
      throw new Refused(backup + " is the database itself, not a backup.");
    }
    return replace(backup, keepNewer ? Carry.ALL : Carry.IF_DAMAGED);
  }

  /** For want of any backup, builds a new database from what can be read of the present one. */
  public Restored salvage() throws IOException {
    return replace(null, Carry.ALL);
  }

  /** Brings back what the last restore replaced, together with all that was entered since. */
  public Restored undo() throws IOException {
    Backup last = setAside.newest().orElseThrow(() -> new Refused("There is no restore to undo."));
    return replace(last.path(), Carry.SINCE_LAST_RESTORE);
  }

  private Restored replace(@Nullable Path backup, Carry carry) throws IOException {
    clearStaging();
    try {
      Copy staged = stage(backup);
      String state = stateWhileUnused();
      Copy old = present.exists() ? present.duplicate(staging.resolve("present.db")) : null;
      boolean damaged = old != null && old.damage().isPresent();
      long after =
          switch (carry) {
            case ALL -> 0;
            case IF_DAMAGED -> damaged ? 0 : Long.MAX_VALUE;
            case SINCE_LAST_RESTORE ->
                old == null || damaged ? 0 : setting(old, MARK).map(Long::valueOf).orElse(0L);
          };
      Merge merge = merge(old, damaged, after, staged);
      if (old != null && after == 0 && carry != Carry.SINCE_LAST_RESTORE) {
        carrySettings(old, staged);
      }
      Audit audit = staged.verify();
      if (backup == null && audit.revisions() == 0) {
        throw new Refused("There is no backup, and nothing can be read from the database.");
      }
      Path kept = old == null ? null : setAside.add(present, clock.instant()).path();
      if (!stateWhileUnused().equals(state)) {
        throw new Refused("The database changed meanwhile, so it was not restored. Try again.");
      }
      for (String suffix : List.of("-wal", "-shm", "-journal")) {
        Files.deleteIfExists(present.beside(suffix));
      }
      Copy.rename(staged.path(), present.path());
      return new Restored(kept, damaged, merge.carried(), merge.leftBehind(), audit);
    } finally {
      clearStaging();
    }
  }

  /** A verified copy of the backup in today's format, or else an empty store. */
  private Copy stage(@Nullable Path backup) throws IOException {
    Copy staged = new Copy(staging.resolve("staged.db"));
    try {
      if (backup != null) {
        new Copy(backup).duplicate(staged.path()).verify();
      }
      new SqliteFile(staged.path()).open().close();
    } catch (StoreFailure e) {
      String cause = String.valueOf(e.getMessage()).replace(staged.path() + " ", "");
      throw new Refused(backup + " cannot be restored, so nothing was changed. " + cause);
    }
    try (Connection connection = staged.connect();
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
    return staged;
  }

  private record Merge(long carried, long leftBehind) {}

  private Merge merge(@Nullable Copy old, boolean damaged, long after, Copy staged) {
    try (Database database = new SqliteFile(staged.path()).open()) {
      return database.write(
          sql -> {
            LongAdder carried = new LongAdder();
            LongAdder left = new LongAdder();
            Revisions revisions = new Revisions(sql);
            Consumer<Revision> add = revision -> carried.add(revisions.add(revision) ? 1 : 0);
            if (damaged) {
              Salvage.read(present, add);
            } else if (old != null) {
              read(old, after, add);
              read(old, 0, revision -> left.add(holds(sql, revision) ? 0 : 1));
            }
            sql.update(
                "REPLACE INTO setting (name, value) SELECT ?, coalesce(max(seq), 0) FROM revision",
                MARK);
            return new Merge(carried.sum(), left.sum());
          });
    }
  }

  private static void read(Copy sound, long after, Consumer<Revision> action) {
    String query = "SELECT * FROM revision WHERE seq > ? ORDER BY seq";
    try (Database database = sound.open()) {
      database.read(
          sql -> {
            sql.each(query, Revisions::read, action, after);
            return sound;
          });
    }
  }

  /** Those that can no longer be read stay as the backup had them. */
  private void carrySettings(Copy old, Copy staged) {
    try (Database database = new SqliteFile(staged.path()).open()) {
      for (String name : settings) {
        setting(old, name)
            .ifPresent(
                value ->
                    database.write(
                        sql -> sql.update("REPLACE INTO setting VALUES (?, ?)", name, value)));
      }
    }
  }

  private static boolean holds(Sql sql, Revision revision) {
    return sql.first("SELECT 1 FROM revision WHERE id = ?", row -> true, revision.id()).isPresent();
  }

  private static Optional<String> setting(Copy copy, String name) {
    String query = "SELECT value FROM setting WHERE name = ?";
    try (Database database = copy.open()) {
      return database.read(sql -> sql.first(query, row -> row.getString(1), name));
    } catch (StoreFailure e) {
      return Optional.empty();
    }
  }

  /** The present files' sizes and times. Refuses while another process has the database open. */
  private String stateWhileUnused() throws IOException {
    if (Files.exists(present.path())) {
      try (FileChannel file = FileChannel.open(present.path(), StandardOpenOption.WRITE)) {
        if (file.tryLock(LOCK_BYTES, LOCK_LENGTH, false) == null) {
          throw new Refused(
              "Another program has " + present.path() + " open. Close it, and restore again.");
        }
      }
    }
    return Stream.of(present.path().toFile(), present.beside("-wal").toFile())
        .map(file -> file.length() + " " + file.lastModified())
        .collect(Collectors.joining(" "));
  }

  private void clearStaging() throws IOException {
    if (Files.exists(staging)) {
      try (Stream<Path> files = Files.walk(staging)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}

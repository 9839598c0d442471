package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Shelf;

/** Makes a workspace's backups, by command, by button or when due, and remembers what failed. */
final class Backups {
  private static final Logger LOG = Logger.getLogger(Backups.class.getName());
  private static final Duration AFTER_CHANGES = Duration.ofHours(1);
  private static final Duration AT_LEAST = Duration.ofDays(1);
  private static final Duration AFTER_FAILURE = Duration.ofMinutes(10);

  /** A large office waits this many times as long as its last backup took. */
  private static final int REST = 50;

  private final Workspace workspace;
  private final BackupFolders folders;
  private volatile @Nullable String firstProblem;
  private volatile @Nullable String secondProblem;
  private Instant lastTry = Instant.EPOCH;
  private Duration pause = Duration.ZERO;
  private @Nullable Backup mirrored;

  private Backups(Workspace workspace) {
    this.workspace = workspace;
    this.folders = new BackupFolders(workspace.folder());
  }

  static Backups of(Workspace workspace) {
    return workspace.shared(Backups.class, Backups::new);
  }

  BackupFolders folders() {
    return folders;
  }

  /** Why the latest backup, or its second copy, was not made. */
  Optional<String> problem() {
    return Optional.ofNullable(firstProblem).or(() -> Optional.ofNullable(secondProblem));
  }

  /** Backs up to the first folder, and tries the second. {@link #problem} tells how that went. */
  synchronized Backup now() {
    folders.requireSqlite();
    lastTry = workspace.clock().instant();
    long started = System.nanoTime();
    try {
      workspace.store().database().requireInPlace();
      Backup made = alone(() -> folders.first().backUp(workspace.folder().database(), lastTry));
      pause = Duration.ofNanos(System.nanoTime() - started).multipliedBy(REST);
      firstProblem = null;
      LOG.info("Backed up to " + made.path());
      mirror();
      return made;
    } catch (IOException | StoreFailure e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new Refused("The backup was cut short, because Towerlog is stopping.");
      }
      String problem = "The backup failed. " + Objects.toString(e.getMessage(), e.toString());
      pause = AFTER_FAILURE;
      firstProblem = problem;
      LOG.warning(problem);
      throw new Refused(problem);
    }
  }

  /** What a server does each minute. */
  synchronized void whenDue() {
    if (isDue()) {
      try {
        now();
        return;
      } catch (Refused e) {
        LOG.fine("The banner shows the failure");
      }
    }
    mirror();
  }

  /** Sets the second folder, or with null stops using one. */
  synchronized void useSecond(@Nullable String folder) throws IOException {
    folders.requireSqlite();
    if (folder == null) {
      folders.forgetSecond();
    } else {
      folders.chooseSecond(folder, workspace.store().device());
    }
    mirrored = null;
    secondProblem = null;
  }

  /** Ages are taken either way, so that a clock that was set back does not stop the backups. */
  private boolean isDue() {
    Instant now = workspace.clock().instant();
    if (Duration.between(lastTry, now).abs().compareTo(pause) < 0) {
      return false;
    }
    Optional<Backup> newest = folders.first().newest();
    if (firstProblem != null || newest.isEmpty()) {
      return firstProblem != null || holdsRecords();
    }
    Duration age = Duration.between(newest.get().madeAt(), now).abs();
    return age.compareTo(AFTER_CHANGES) >= 0
        && holdsRecords()
        && (age.compareTo(AT_LEAST) >= 0
            || !newest.get().copy().isLevelWith(workspace.store().database()));
  }

  /** A database that has been lost and made anew is not worth a backup; a damaged one is tried. */
  private boolean holdsRecords() {
    try {
      return workspace
          .store()
          .database()
          .read(sql -> sql.first("SELECT 1 FROM revision LIMIT 1", row -> true).isPresent());
    } catch (StoreFailure e) {
      return true;
    }
  }

  /** A drive that is unplugged is missed only once there is a backup that it lacks. */
  private void mirror() {
    Optional<Shelf> second = folders.second();
    Optional<Backup> newest = folders.first().newest();
    if (second.isEmpty() || newest.isEmpty() || newest.get().equals(mirrored)) {
      secondProblem = null;
      return;
    }
    Path folder = second.get().folder();
    if (!Files.isDirectory(folder)) {
      secondFailed(folder + " is not there. Plug its drive in.");
      return;
    }
    try {
      alone(() -> second.get().mirror(newest.get()));
      mirrored = newest.get();
      secondProblem = null;
    } catch (IOException | StoreFailure e) {
      secondFailed(String.valueOf(e.getMessage()));
    }
  }

  private void secondFailed(String cause) {
    String problem = "The latest backup has no second copy. " + cause;
    if (!problem.equals(secondProblem)) {
      LOG.warning(problem);
    }
    secondProblem = problem;
  }

  private interface Copying {
    Backup run() throws IOException;
  }

  /** A command and the server take turns. */
  private Backup alone(Copying copying) throws IOException {
    try (FolderLock lock = FolderLock.await(workspace.folder().resolve("backup.lock"))) {
      return copying.run();
    } catch (FileSystemException e) {
      String reason = Objects.requireNonNullElse(e.getReason(), "it cannot be written");
      throw new IOException(e.getFile() + ": " + reason + ".", e);
    }
  }
}

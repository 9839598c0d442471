package org.towerlog.app.server.upkeep;

import java.io.File;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.CommandTree;
import org.towerlog.app.platform.web.Json;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Timeout;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.StoreFailure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/** Whether a count that is saved now would be kept. */
final class Health {
  /** With less than this free, the next few saves will fail. */
  private static final long LEAST_FREE_BYTES = 1 << 20;

  /** A check of the pages that is this quick is made for every request. */
  private static final Duration QUICK = Duration.ofMillis(250);

  /** A slower one rests this many times as long as it took, and its verdict stands meanwhile. */
  private static final int REST = 100;

  private static final Duration WAIT_FOR_CHECK = Duration.ofSeconds(3);

  private static final Duration LOOK_EVERY = Duration.ofHours(1);
  private static final String LOST =
      "The database was started anew, and lacks the records that are in its backups. Restore one;"
          + " or, if you meant to start again, move the old backups away.";

  record Status(String status, String program, String version) {}

  private final Workspace workspace;
  private final ReentrantLock checking = new ReentrantLock();
  private volatile long restsUntil = System.nanoTime();
  private volatile @Nullable StoreFailure damage;
  private volatile boolean lost;
  private volatile long nextLook = System.nanoTime();

  private Health(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Answers 503, with the cause, unless all is well. */
  static void answer(Request request) {
    request.workspace().shared(Health.class, Health::new).require();
    request.json(Json.write(new Status("ok", "towerlog", CommandTree.version())));
  }

  /** What a camp's server does each minute. While all is well, it looks only once an hour. */
  static void lookWhenDue(Workspace workspace) {
    Health health = workspace.shared(Health.class, Health::new);
    if (health.lost || health.damage != null || System.nanoTime() - health.nextLook >= 0) {
      health.nextLook = System.nanoTime() + LOOK_EVERY.toNanos();
      look(workspace);
    }
  }

  /** Looks for damage that no page has met yet, and for the backups of a database that was lost. */
  static void look(Workspace workspace) {
    Health health = workspace.shared(Health.class, Health::new);
    health.lost = !new BackupFolders(workspace.folder()).ofALostDatabase().isEmpty();
    if (Files.exists(workspace.folder().database().path())) {
      health.checkPages();
    }
  }

  /**
   * Pages can still be read from a folder that is gone or a file that is damaged, so each must say
   * that it is.
   *
   * @param restore the way out, for a visitor who may take it
   */
  static Optional<Notice> banner(Workspace workspace, @Nullable Link restore) {
    try {
      workspace.store().database().requireInPlace();
    } catch (StoreFailure e) {
      return Optional.of(new Notice(Tone.BAD, String.valueOf(e.getMessage())));
    }
    Health health = workspace.shared(Health.class, Health::new);
    StoreFailure damage = health.damage;
    if (damage != null) {
      return Optional.of(new Notice(Tone.BAD, String.valueOf(damage.getMessage()), restore));
    }
    return health.lost ? Optional.of(new Notice(Tone.BAD, LOST, restore)) : Optional.empty();
  }

  private void require() {
    workspace.store().database().requireWritable();
    workspace.store().device();
    if (Databases.isPostgres(workspace.folder())) {
      return;
    }
    File folder = workspace.folder().path().toFile();
    if (folder.getTotalSpace() > 0 && folder.getUsableSpace() < LEAST_FREE_BYTES) {
      throw new StoreFailure("The disk that holds " + folder + " is full.", null);
    }
    if (System.nanoTime() - restsUntil >= 0) {
      Timeout.await(WAIT_FOR_CHECK, this::checkPages);
    }
    StoreFailure found = damage;
    if (found != null) {
      throw found;
    }
  }

  /** If another check is under way, waits for it, as its verdict will do. */
  private void checkPages() {
    boolean underWay = checking.isLocked();
    checking.lock();
    try {
      if (!underWay) {
        readEveryPage();
      }
    } finally {
      checking.unlock();
    }
  }

  /** On a connection of its own, as those in use remember pages from before the damage. */
  private void readEveryPage() {
    long start = System.nanoTime();
    try {
      workspace.folder().database().checkPages();
      damage = null;
    } catch (StoreFailure e) {
      damage = e;
    } finally {
      long took = System.nanoTime() - start;
      restsUntil = start + (took > QUICK.toNanos() ? took * REST : 0);
    }
  }
}

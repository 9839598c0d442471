package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.backup.Copy;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Tone;

/**
 * A restore that is asked for in the browser. A database cannot be replaced while it is open, so
 * the page stops its server, the command that serves restores, and a new server tells the outcome.
 */
public final class Recovery {
  private static final Logger LOG = Logger.getLogger(Recovery.class.getName());
  private static final Duration NEWS = Duration.ofMinutes(10);

  /** What was asked for. */
  interface Job {
    void run(Restorer restorer) throws IOException;
  }

  private final DataFolder folder;
  private final Clock clock;
  private final AtomicReference<@Nullable Job> waiting = new AtomicReference<>();
  private volatile List<Notice> outcome = List.of();
  private volatile Instant ended = Instant.EPOCH;
  private volatile @Nullable Server server;

  public Recovery(DataFolder folder, Clock clock) {
    this.folder = folder;
    this.clock = clock;
  }

  /** Empty in a server that cannot restore, such as the office's or the demo's. */
  static Optional<Recovery> of(Workspace workspace) {
    return Optional.ofNullable(workspace.shared(Offer.class, w -> new Offer(null)).recovery());
  }

  private record Offer(@Nullable Recovery recovery) {}

  /** Lets the workspace's pages ask for a restore. Call it before its server starts. */
  public void offerIn(Workspace workspace) {
    if (!Databases.isPostgres(folder)) {
      workspace.shared(Offer.class, w -> new Offer(this));
    }
  }

  /** Serves until the process ends, or until a restore is asked for. */
  public void serve(Server started) {
    server = started;
    if (isWaiting()) {
      started.close();
    } else {
      started.runUntilStopped();
    }
  }

  /** Whether a restore could mend what keeps the database from opening. */
  public boolean isDamaged() {
    Copy present = new Copy(folder.database().path());
    return !Databases.isPostgres(folder) && present.exists() && present.damage().isPresent();
  }

  /** Does the restore that was asked for, once the store is closed. False if there is none. */
  public boolean restoreIfAsked() {
    Job job = waiting.get();
    if (job == null) {
      return false;
    }
    List<Notice> told = new ArrayList<>();
    try {
      job.run(
          new Restorer(
              folder,
              clock,
              line -> told.add(new Notice(Tone.GOOD, line)),
              line -> told.add(new Notice(Tone.WARN, line)),
              "“Undo the last restore”"));
    } catch (Refused e) {
      told.add(new Notice(Tone.BAD, String.valueOf(e.getMessage())));
    } catch (IOException | UncheckedIOException | StoreFailure e) {
      told.add(new Notice(Tone.BAD, "The restore failed. " + e.getMessage()));
    }
    told.forEach(notice -> LOG.info(notice.text()));
    outcome = List.copyOf(told);
    ended = clock.instant();
    server = null;
    waiting.set(null);
    return true;
  }

  DataFolder folder() {
    return folder;
  }

  /** What a restore said, if there has just been one. */
  List<Notice> outcome() {
    return Duration.between(ended, clock.instant()).compareTo(NEWS) < 0 ? outcome : List.of();
  }

  boolean isWaiting() {
    return waiting.get() != null;
  }

  void ask(Job job) {
    if (!waiting.compareAndSet(null, job)) {
      throw new Refused("A restore is under way already.");
    }
  }

  /** In a thread of its own, as a server waits for its requests' threads to end. */
  void stopServer() {
    Server running = server;
    if (running != null) {
      new Thread(running::close, "towerlog-restore").start();
    }
  }
}

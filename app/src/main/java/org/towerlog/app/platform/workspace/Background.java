package org.towerlog.app.platform.workspace;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;

/**
 * Work that a server does between requests. A task that fails, by whatever error, is logged, stands
 * in {@link #failures} and is run again, until it succeeds. Its name is a noun for the screens,
 * such as "The backup".
 */
public final class Background implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Background.class.getName());
  private static final int THREADS = 3;

  private final Workspace workspace;
  private final Duration retry;
  private final Map<String, String> failures = new ConcurrentSkipListMap<>();
  private final Set<Runnable> waiting = ConcurrentHashMap.newKeySet();
  private final ScheduledThreadPoolExecutor executor =
      new ScheduledThreadPoolExecutor(
          THREADS, Background::thread, new ThreadPoolExecutor.DiscardPolicy());

  public Background(Workspace workspace) {
    this(workspace, Duration.ofMinutes(1));
  }

  Background(Workspace workspace, Duration retry) {
    this.workspace = workspace;
    this.retry = retry;
  }

  /** Runs the task once, as soon as a thread is free. */
  public void soon(String name, Runnable task) {
    after(Duration.ZERO, name, task);
  }

  /** Runs the task now and then after each pause. The pause stands still while a laptop sleeps. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing escapes from run.
  public void every(Duration pause, String name, Runnable task) {
    executor.scheduleWithFixedDelay(
        () -> run(name, task), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Runs the task a while after this process writes, once for all the writes in that while. */
  public void afterWrites(Duration delay, String name, Runnable task) {
    workspace.store().database().afterWrite(() -> after(delay, name, task));
  }

  /** A sentence for each task whose last run failed. */
  public List<String> failures() {
    return List.copyOf(failures.values());
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private void after(Duration delay, String name, Runnable task) {
    if (waiting.add(task)) {
      Runnable once =
          () -> {
            waiting.remove(task);
            if (!run(name, task)) {
              after(retry, name, task);
            }
          };
      executor.schedule(once, delay.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private boolean run(String name, Runnable task) {
    try {
      task.run();
      failures.remove(name);
      return true;
    } catch (Throwable e) {
      // An executor would drop the task for good, and say nothing.
      try {
        failures.put(name, name + " failed, and will be tried again. " + cause(e));
        LOG.log(executor.isShutdown() ? Level.FINE : Level.WARNING, name + " failed", e);
      } catch (OutOfMemoryError stillFull) {
        return false;
      }
      return false;
    }
  }

  /** Why work failed, for the person at the screen. */
  public static String cause(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Towerlog ran out of memory; TOWERLOG_HEAP gives it more.";
    }
    return failure instanceof StoreFailure
            || failure instanceof Refused
            || failure instanceof CannotEstimate
        ? String.valueOf(failure.getMessage())
        : "The log in the data folder has the details.";
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "towerlog-background");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    executor.shutdownNow();
    try {
      executor.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

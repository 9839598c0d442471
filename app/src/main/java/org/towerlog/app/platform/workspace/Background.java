package org.towerlog.app.platform.workspace;

import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Work that a server does between requests. A task that fails is logged, and runs again as usual.
 */
public final class Background implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Background.class.getName());
  private static final int THREADS = 3;

  private final Workspace workspace;
  private final ScheduledThreadPoolExecutor executor =
      new ScheduledThreadPoolExecutor(
          THREADS, Background::thread, new ThreadPoolExecutor.DiscardPolicy());

  public Background(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Runs the task once, as soon as a thread is free. */
  public void soon(Runnable task) {
    executor.execute(logged(task));
  }

  /** Runs the task now and then after each pause. The pause stands still while a laptop sleeps. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
  public void every(Duration pause, Runnable task) {
    executor.scheduleWithFixedDelay(logged(task), 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Runs the task a while after this process writes, once for all the writes in that while. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void afterWrites(Duration delay, Runnable task) {
    AtomicBoolean waiting = new AtomicBoolean();
    Runnable once =
        () -> {
          waiting.set(false);
          task.run();
        };
    Runnable schedule =
        () -> {
          if (!waiting.getAndSet(true)) {
            executor.schedule(logged(once), delay.toMillis(), TimeUnit.MILLISECONDS);
          }
        };
    workspace.store().database().afterWrite(schedule);
  }

  private Runnable logged(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException e) {
        LOG.log(executor.isShutdown() ? Level.FINE : Level.WARNING, "A background task failed", e);
      }
    };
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

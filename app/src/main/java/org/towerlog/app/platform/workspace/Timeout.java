package org.towerlog.app.platform.workspace;

import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;

/** For work that a request would like to see finished, but that must not hold it up for long. */
public final class Timeout {
  private static final Logger LOG = Logger.getLogger(Timeout.class.getName());

  private Timeout() {}

  /**
   * Waits for the task, but no longer than given. It has a thread of its own, so that it does not
   * queue behind the server's sweeps. If it fails, that is logged and the request goes on.
   *
   * @return whether it has ended
   */
  public static boolean await(Duration timeout, Runnable task) {
    Thread thread = new Thread(task, "towerlog-awaited");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((t, e) -> LOG.log(Level.WARNING, "A task failed", e));
    thread.start();
    try {
      thread.join(timeout.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !thread.isAlive();
  }
}

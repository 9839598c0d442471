package org.towerlog.app.sync;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.towerlog.app.workspace.Background;
import org.towerlog.app.workspace.Workspace;

/** For work that a request would like to see finished, but that must not hold it up for long. */
public final class Patience {
  private Patience() {}

  /** Runs the task in the background, and says whether it ended within the time. */
  public static boolean await(Workspace workspace, Duration patience, Runnable task) {
    CountDownLatch ended = new CountDownLatch(1);
    workspace
        .shared(Background.class, Background::new)
        .soon(
            () -> {
              try {
                task.run();
              } finally {
                ended.countDown();
              }
            });
    try {
      return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}

package org.towerlog.app.platform.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;

@org.junit.jupiter.api.Timeout(60)
class BackgroundTest {
  private static final Duration MOMENT = Duration.ofMillis(5);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTaskThatRunsOutOfMemoryIsShownAndRunAgain(boolean repeated) throws InterruptedException {
    try (Camp camp = new Camp(folder);
        Background background = new Background(camp.workspace(), MOMENT)) {
      BlockingQueue<List<String>> shownAtStart = new LinkedBlockingQueue<>();
      AtomicInteger runs = new AtomicInteger();
      Runnable task =
          () -> {
            shownAtStart.add(background.failures());
            if (runs.getAndIncrement() == 0) {
              throw new OutOfMemoryError("Java heap space");
            }
          };
      if (repeated) {
        background.every(MOMENT, "The backup", task);
      } else {
        background.soon("The backup", task);
      }
      assertThat(shownAtStart.poll(30, TimeUnit.SECONDS)).isEmpty();
      assertThat(shownAtStart.poll(30, TimeUnit.SECONDS))
          .singleElement()
          .asString()
          .contains("The backup failed", "out of memory");
      if (repeated) {
        assertThat(shownAtStart.poll(30, TimeUnit.SECONDS)).isEmpty();
      }
    }
  }

  @Test
  void aFailedTaskShowsOnEveryPage() throws InterruptedException {
    try (Camp camp = new Camp(folder).withSalcha()) {
      Web web = camp.web();
      Background background = camp.workspace().shared(Background.class, Background::new);
      background.soon(
          "The test",
          () -> {
            throw new StackOverflowError();
          });
      while (background.failures().isEmpty()) {
        Thread.sleep(10);
      }
      assertThat(web.get("/sites/salcha/settings").body()).contains("The test failed");
    }
  }
}

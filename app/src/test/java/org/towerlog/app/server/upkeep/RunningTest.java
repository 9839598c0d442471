package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;
import org.towerlog.app.platform.workspace.DataFolder;

class RunningTest {
  @TempDir Path temp;

  @Test
  void aSecondStartFindsTheFirstAndAKilledServerLeavesNoHold() throws IOException {
    Camp camp = new Camp(temp.resolve("data"));
    try (Program first = new Program(camp.folder.path(), "serve", "--port", "0")) {
      String address = first.web().base();
      assertThat(camp.ok("serve --port 0").out()).contains("already running at " + address);
      assertThat(camp.folder.resolve("logs/towerlog-0.log")).content().contains(address);
    }
    assertThat(Running.address(camp.folder)).isEmpty();
    try (Running next = claim(camp.folder)) {
      assertThat(Running.address(next.folder())).isEmpty();
    }
  }

  @Test
  void aSecondStartWaitsForOneThatIsStartingAndOpensNoDatabase() throws Exception {
    Camp camp = new Camp(temp);
    try (Running first = claim(camp.folder)) {
      CompletableFuture<Camp.Result> second = CompletableFuture.supplyAsync(() -> camp.ok("serve"));
      Thread.sleep(300);
      assertThat(second).isNotDone();
      first.announce("http://127.0.0.1:1234/");
      assertThat(second.get().out()).contains("http://127.0.0.1:1234/");
    }
    assertThat(camp.folder.database().path()).doesNotExist();
  }

  @Test
  void aDemoThatRanPastMidnightIsNotEmptiedByASecondStart() throws IOException {
    Camp camp = new Camp(temp);
    camp.clock.set("2024-07-20T12:00");
    try (Running demo = Running.claimDemo(camp.folder, camp.clock, found -> {}).orElseThrow()) {
      demo.announce("http://127.0.0.1:1234/");
      Path kept = Files.writeString(demo.folder().resolve("kept"), "");
      camp.clock.set("2024-07-21T12:00");
      assertThat(camp.ok("serve --demo").out()).contains("already running");
      assertThat(kept).exists();
    }
  }

  @Test
  void logsRotateWithinTheirLimit() throws IOException {
    DataFolder folder = new DataFolder(temp.resolve("100%g"));
    Logger log = Logger.getLogger("");
    try (Running running = claim(folder)) {
      Handler file = log.getHandlers()[log.getHandlers().length - 1];
      for (int i = 0; i < 700; i++) {
        file.publish(new LogRecord(Level.INFO, "x".repeat(10_000)));
      }
      assertThat(running.folder()).isEqualTo(folder);
    }
    assertThat(folder.resolve("logs").toFile().listFiles())
        .hasSize(LogFiles.FILES)
        .allMatch(file -> file.length() < LogFiles.BYTES + 20_000);
  }

  private static Running claim(DataFolder folder) throws IOException {
    return Running.claim(folder, found -> {}).orElseThrow();
  }
}

package org.towerlog.app.features.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;
import org.towerlog.app.Web;
import org.towerlog.testing.Needs;

/** A real server in a process of its own, and what happens to it. */
class DurabilityTest {
  private static final String DAY = "/api/v1/sites/salcha/counts/2024-07-20/";

  @TempDir Path folder;

  @Test
  void everyAcknowledgedCountSurvivesKill9() throws IOException {
    try (Camp camp = new Camp(folder.resolve("data")).withSalcha()) {
      try (Program server = new Program(camp.folder.path(), "serve", "--port", "0")) {
        Web web = server.web();
        for (int hour = 0; hour < 24; hour++) {
          assertThat(web.put(DAY + hour, CountsApiTest.count(hour, "")).status()).isEqualTo(201);
        }
      }
      assertThat(
              camp.json("export counts --site salcha --year 2024").findValuesAsText("chinook_up"))
          .isEqualTo(IntStream.range(0, 24).mapToObj(String::valueOf).toList());
    }
  }

  @Test
  void aDiskThatTakesNoMoreGivesAnErrorAndNeverSaved() throws Exception {
    Needs.skipUnless(
        OS.LINUX.isCurrentOs() && Files.isExecutable(Path.of("/usr/bin/prlimit")),
        "Linux's prlimit");
    try (Camp camp = new Camp(folder.resolve("data")).withSalcha();
        Program server = new Program(camp.folder.path(), "serve", "--port", "0")) {
      Web web = server.web();
      assertThat(web.put(DAY + 0, CountsApiTest.count(1, "")).status()).isEqualTo(201);

      limitFileSize(server, "1");
      Web.Reply refused = web.put(DAY + 1, CountsApiTest.count(2, ""));
      assertThat(refused.status()).isEqualTo(503);
      assertThat(refused.body()).contains("disk", "nothing was saved");

      limitFileSize(server, "unlimited");
      assertThat(web.get(DAY + 1).status()).isEqualTo(404);
      assertThat(web.get(DAY + 0).status()).isEqualTo(200);
      assertThat(web.put(DAY + 1, CountsApiTest.count(2, "")).status()).isEqualTo(201);
    }
  }

  private static void limitFileSize(Program server, String bytes) throws Exception {
    Process prlimit =
        new ProcessBuilder("prlimit", "--pid", "" + server.process.pid(), "--fsize=" + bytes + ":")
            .start();
    assertThat(prlimit.waitFor()).isZero();
  }
}

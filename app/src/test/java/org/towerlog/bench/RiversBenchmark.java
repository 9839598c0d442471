package org.towerlog.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.MonthDay;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.towerlog.app.Web;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.features.timing.Rivers;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.Office;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.sync.office.Role;

/** The office's home with 100 rivers in mid-run, beside the same bytes from a bare route. */
public final class RiversBenchmark {
  private static final int RIVERS = 100;

  private RiversBenchmark() {}

  public static void main(String[] args) throws IOException {
    try (TestOffice office =
        new TestOffice(Files.createTempDirectory("towerlog").resolve("office"))) {
      office.commands.clock.set("2024-07-15T08:00");
      Workspace workspace = office.workspace();
      for (int i = 0; i < RIVERS; i++) {
        office.commands.ok(
            "site add r%d --species chinook,chum --goal chinook=3300-6500 --name".formatted(i),
            "River " + i);
        Rivers.addHistory(office.commands, "r" + i, MonthDay.of(6, 23), 2014, 2023);
        Fieldwork.countHours(workspace, "r" + i, 0, 20 * 24);
      }
      String cookie = office.session("Ada", Role.VIEWER);
      Web web = office.web();
      Supplier<String> view = () -> web.get("/", "Cookie", cookie).body();
      web.get("/office/account", "Cookie", cookie); // Loads what every page needs.
      long start = System.nanoTime();
      view.get();
      System.out.printf(
          "First view, with nothing worked out: %.2f s%n", (System.nanoTime() - start) / 1e9);
      while (view.get().contains("data-updating=\"true\"")) {
        LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
      }
      System.out.printf("Every figure ready after %.0f s%n", (System.nanoTime() - start) / 1e9);
      new Office(workspace).updateEstimates();

      String page = view.get();
      assertThat(page).contains("River 99", "of 11");
      Javalin bare =
          Javalin.create(
                  config ->
                      config.routes.get("/", http -> http.contentType("text/html").result(page)))
              .start("127.0.0.1", 0);
      Web plain = new Web("http://127.0.0.1:" + bare.port());
      double[] millis = Turns.medians(100, 100, round -> plain.get("/"), round -> view.get());
      bare.stop();
      System.out.printf(
          "Median for %d kB: static %.1f ms, Rivers %.1f ms, %.1f times%n",
          page.length() / 1000, millis[0], millis[1], millis[1] / millis[0]);
    }
  }
}

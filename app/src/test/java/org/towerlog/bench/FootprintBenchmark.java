package org.towerlog.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;
import org.towerlog.app.Web;

/**
 * The camp's server in a process with a 128 MB heap, on 3 seasons of counts and on 30: the CPU time
 * to start and show every page once, the heap that is then in use, and the CPU that it takes idle.
 */
public final class FootprintBenchmark {
  private static final List<String> PAGES =
      List.of(
          "count",
          "count/today",
          "review",
          "review?species=chum",
          "season",
          "days/2024-07-19",
          "outlook",
          "sonar",
          "settings");
  private static final int IDLE_SECONDS = 30;

  private record Footprint(double seconds, double megabytes) {}

  private FootprintBenchmark() {}

  public static void main(String[] args) throws Exception {
    Footprint usual = measure(3);
    Footprint large = measure(30);
    System.out.printf(
        "At ten times the data: %.1f times the CPU, %.1f times the heap (target: at most 10)%n",
        large.seconds() / usual.seconds(), large.megabytes() / usual.megabytes());
  }

  private static Footprint measure(int seasons) throws Exception {
    Camp camp = FieldData.camp(seasons);
    camp.close();
    try (Program server = new Program(camp.folder.path(), "serve", "--port", "0")) {
      Web web = server.web();
      PAGES.forEach(
          page -> assertThat(web.get("/sites/salcha/" + page).status()).as(page).isEqualTo(200));
      Thread.sleep(15_000); // Lets the first backup and the compiler finish.
      double busy = cpuSeconds(server);
      Thread.sleep(IDLE_SECONDS * 1000L);
      double idle = (cpuSeconds(server) - busy) / IDLE_SECONDS;
      double heap = liveMegabytes(server);
      System.out.printf(
          "%d seasons: %.1f s of CPU, %.0f MB of live heap, %.2f%% of a core when idle%n",
          seasons, busy, heap, 100 * idle);
      return new Footprint(busy, heap);
    }
  }

  private static double cpuSeconds(Program server) {
    return server.process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }

  private static double liveMegabytes(Program server) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process histogram =
        new ProcessBuilder(jcmd, "" + server.process.pid(), "GC.class_histogram").start();
    String total =
        histogram
            .inputReader()
            .lines()
            .filter(line -> line.startsWith("Total"))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(total.split("\\s+")[2]) / 1e6;
  }
}

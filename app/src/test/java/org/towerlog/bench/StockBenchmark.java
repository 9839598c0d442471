package org.towerlog.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.towerlog.app.features.stock.inputs.Example;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.catchage.Approach;
import org.towerlog.estimates.stock.catchage.CatchAgeData;
import org.towerlog.estimates.stock.catchage.CatchAgeFit;
import org.towerlog.estimates.stock.catchage.Constraints;
import org.towerlog.estimates.stock.catchage.Settings;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;

/**
 * The Ricker bootstrap against a loop over R's lm, and one catch-age fit against R's nlminb. Each
 * program times itself, in processor time on one thread, and gives its best run. Towerlog's first
 * run, before the JVM has compiled anything, is shown too. It needs Rscript on the path.
 */
public final class StockBenchmark {
  private static final Path ROOT = Path.of(System.getProperty("towerlog.root"));
  private static final Path TABLES =
      ROOT.resolve("app/src/main/resources/org/towerlog/app/features/stock/inputs");
  private static final int RUNS = 30;

  private StockBenchmark() {}

  public static void main(String[] args) throws Exception {
    List<SpawnerRecruit> broods = Example.SALCHA.stock().broods();
    Supplier<Interval> bootstrap =
        () -> RickerBootstrap.of(RickerFit.of(broods), 1000, 1).interval90();
    double[] r = r("ricker-bootstrap.R", TABLES.resolve("salcha-broods.csv"));
    compare("Ricker bootstrap, 1,000 draws", bootstrap, r[0], 20);
    System.out.printf(
        "  90%% interval: %,.0f to %,.0f; in R %,.0f to %,.0f%n",
        bootstrap.get().lower(), bootstrap.get().upper(), r[1], r[2]);

    Stock copper = Example.COPPER.stock();
    Constraints constraints = new Constraints(0.70, 0.85, 10_000, Map.of(1996, 40_000.0), null);
    for (Approach approach : List.of(Approach.II, Approach.IV)) {
      Supplier<CatchAgeFit> fit =
          () ->
              CatchAgeFit.of(
                  new CatchAgeData(copper.harvests(), copper.index()),
                  Settings.of(approach, constraints));
      r =
          r(
              "catch-age.R",
              TABLES.resolve("copper-harvest.csv"),
              TABLES.resolve("copper-index.csv"),
              approach);
      compare("Catch-age fit, approach " + approach, fit, r[0], 10);
      System.out.printf("  objective: %,.2f; in R %,.2f%n", fit.get().objective(), r[1]);
    }
  }

  private static void compare(String name, Supplier<?> work, double baseline, int target) {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      work.get();
      seconds[run] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
    }
    double best = Arrays.stream(seconds).min().orElseThrow();
    System.out.printf(
        "%s: %.1f ms against R's %.0f ms, %.0f times as fast (target: %d). First run %.0f ms, %.1f times as fast%n",
        name,
        1000 * best,
        1000 * baseline,
        baseline / best,
        target,
        1000 * seconds[0],
        baseline / seconds[0]);
  }

  private static double[] r(String script, Object... args)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("Rscript", ROOT.resolve("benchmarks").resolve(script).toString()));
    Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(script + " failed");
    }
    return Arrays.stream(output.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}

package org.towerlog.bench;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.sqlite.JDBC;
import org.towerlog.app.Camp;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.store.site.Site;

/**
 * A cold {@code ./towerlog daily}, launcher and all, against a bare JVM that opens the same
 * database. The two take turns, and the medians of their times on the wall are compared.
 */
public final class ColdStartBenchmark {
  private static final int RUNS = 15;
  private static final String LAUNCHER =
      Path.of(System.getProperty("towerlog.root"), "towerlog").toString();

  private ColdStartBenchmark() {}

  public static void main(String[] args) throws Exception {
    Path temp = Files.createTempDirectory("cold-start");
    try (Camp tower = new Camp(temp.resolve("tower")).withSalcha()) {
      Fieldwork.countHours(tower.workspace(), 0, 50 * 24);
      tower.close();
      compare("50 days of tower counts", tower.folder, "salcha", 2024);

      DataFolder demo = new DataFolder(temp.resolve("demo"));
      Site site;
      int year;
      try (Workspace workspace =
          new Workspace(demo, Clock.systemUTC(), Workspace.Role.DEMO, Features.ALL)) {
        Demo.fill(workspace);
        site = workspace.sites().get(0);
        year = site.seasonOf(workspace.today(site));
      }
      compare("The demo, with its sonar and history", demo, site.id(), year);
    } finally {
      try (Stream<Path> files = Files.walk(temp)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void compare(String title, DataFolder folder, String site, int year)
      throws Exception {
    String words = "daily --site %s --year %d --species chinook --data".formatted(site, year);
    List<String> daily = new ArrayList<>(List.of(LAUNCHER));
    daily.addAll(List.of(words.split(" ")));
    daily.add(folder.path().toString());
    List<String> bare =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            placeOf(BareOpen.class) + File.pathSeparator + placeOf(JDBC.class),
            BareOpen.class.getName(),
            folder.database().path().toString());

    seconds(List.of(LAUNCHER, "--version"));
    double first = seconds(daily);
    DescriptiveStatistics ours = new DescriptiveStatistics();
    DescriptiveStatistics baseline = new DescriptiveStatistics();
    for (int i = 0; i < RUNS; i++) {
      ours.addValue(seconds(daily));
      baseline.addValue(seconds(bare));
    }
    System.out.printf(
        "%s: daily %.3f s, bare JVM %.3f s, ratio %.2f (target: at most 3);"
            + " with nothing cached, %.3f s%n",
        title,
        ours.getPercentile(50),
        baseline.getPercentile(50),
        ours.getPercentile(50) / baseline.getPercentile(50),
        first);
  }

  private static double seconds(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    String said = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(command + " failed: " + said);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Path placeOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

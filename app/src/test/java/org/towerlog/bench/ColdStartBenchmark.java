package org.towerlog.bench;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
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
 * database. The two take turns, and the medians of their times are compared.
 */
public final class ColdStartBenchmark {
  private static final int RUNS = 15;

  private ColdStartBenchmark() {}

  /** The argument is the number of turns: 15 unless given. */
  public static void main(String[] args) throws Exception {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : RUNS;
    Launcher.prepare();
    try (Scratch scratch = new Scratch();
        Camp tower = new Camp(scratch.resolve("tower")).withSalcha()) {
      Fieldwork.countHours(tower.workspace(), 0, 50 * 24);
      tower.close();
      compare("50 days of tower counts", tower.folder, "salcha", 2024, runs);

      DataFolder demo = new DataFolder(scratch.resolve("demo"));
      Site site;
      int year;
      try (Workspace workspace =
          new Workspace(demo, Clock.systemUTC(), Workspace.Role.DEMO, Features.ALL)) {
        Demo.fill(workspace);
        site = workspace.sites().get(0);
        year = site.seasonOf(workspace.today(site));
      }
      compare("The demo, with its sonar and history", demo, site.id(), year, runs);
    }
  }

  private static void compare(String title, DataFolder folder, String site, int year, int runs)
      throws Exception {
    List<String> daily =
        Launcher.command(folder.path(), "daily --species chinook --site", site, "--year", year);
    List<String> bare =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            placeOf(BareOpen.class) + File.pathSeparator + placeOf(JDBC.class),
            BareOpen.class.getName(),
            folder.database().path().toString());

    Cost first = Launcher.run(daily).cost();
    List<Cost> ours = new ArrayList<>();
    List<Cost> baseline = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      ours.add(Launcher.run(daily).cost());
      baseline.add(Launcher.run(bare).cost());
    }
    Cost.median(ours).print(title, Cost.median(baseline), 3);
    first.print("With nothing cached", Cost.median(baseline), 3);
  }

  private static Path placeOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

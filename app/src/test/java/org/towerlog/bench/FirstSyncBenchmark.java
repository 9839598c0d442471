package org.towerlog.bench;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.towerlog.app.Camp;
import org.towerlog.app.server.office.TestOffice;

/**
 * A first {@code towerlog sync} of many sites with 10 seasons each, against SQLite copying the same
 * rows: from a laptop to an empty office, and from there to a new laptop. The CPU is that of both
 * programs while the command runs, so it includes the estimates that the office makes meanwhile.
 */
public final class FirstSyncBenchmark {
  private static final int SEASONS = 10;
  private static final int DAYS = 44;
  private static final Pattern ADDRESS = Pattern.compile("http://127.0.0.1:\\d+");

  private FirstSyncBenchmark() {}

  /** The argument is the number of sites: 30 unless given. */
  public static void main(String[] args) throws Exception {
    int sites = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    Launcher.prepare();
    Cost tenth = measure(Math.max(1, sites / 10));
    measure(sites).printGrowth(tenth);
  }

  private static Cost measure(int sites) throws Exception {
    try (Scratch scratch = new Scratch();
        TestOffice office = new TestOffice(scratch.resolve("office"))) {
      Camp laptop = new Camp(scratch.resolve("laptop"));
      Camp spare = new Camp(scratch.resolve("spare"));
      String ids = String.join(",", FieldData.rivers(laptop, sites, SEASONS, DAYS));
      int counts = sites * SEASONS * DAYS * 24;
      String token = office.token("laptop", ids);
      String spareToken = office.token("spare", ids);
      Process server =
          new ProcessBuilder(
                  Launcher.command(office.commands.folder.path(), "office serve --port 0"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (BufferedReader said = server.inputReader()) {
        String url =
            said.lines()
                .flatMap(line -> ADDRESS.matcher(line).results().map(MatchResult::group))
                .findFirst()
                .orElseThrow();
        Cost up = sync(laptop.folder.path(), server, url, token);
        Cost down = sync(spare.folder.path(), server, url, spareToken);
        for (Camp filled : List.of(office.commands, spare)) {
          BareSqlite.requireCounts(filled.folder.database().path(), counts);
        }
        server.destroyForcibly().waitFor();
        Cost bare = BareSqlite.copy(laptop.folder.database().path());
        up.print(counts + " counts to an empty office", bare, 10);
        down.print(counts + " counts to a new laptop", bare, 10);
        return up;
      } finally {
        server.destroyForcibly().waitFor();
      }
    }
  }

  private static Cost sync(Path data, Process server, String url, String token) throws Exception {
    double before = cpu(server);
    Cost laptop =
        Launcher.run(Launcher.command(data, "sync --office", url, "--token", token)).cost();
    return new Cost(laptop.cpu() + cpu(server) - before, laptop.elapsed(), laptop.megabytes());
  }

  private static double cpu(Process process) {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }
}

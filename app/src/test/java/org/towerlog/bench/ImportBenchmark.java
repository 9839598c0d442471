package org.towerlog.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.towerlog.app.Camp;

/**
 * {@code towerlog import counts} as a whole command, against SQLite copying the rows that it wrote
 * into the same tables. A tenth of the file goes first, to show how the time grows.
 */
public final class ImportBenchmark {
  private static final int HOURS = 50 * 24;
  private static final int RUNS = 7;

  private ImportBenchmark() {}

  /** The argument is the number of counts: 60,000 unless given. */
  public static void main(String[] args) throws Exception {
    int counts = args.length > 0 ? Integer.parseInt(args[0]) : 60_000;
    Launcher.prepare();
    Cost tenth = measure(counts / 10, false);
    measure(counts, true).printGrowth(tenth);
  }

  private static Cost measure(int counts, boolean compare) throws Exception {
    List<Cost> ours = new ArrayList<>();
    List<Cost> bare = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      try (Scratch scratch = new Scratch();
          Camp camp = new Camp(scratch.resolve("camp")).withSalcha()) {
        Path file = write(scratch.resolve("counts.csv"), counts);
        Path database = camp.folder.database().path();
        ours.add(
            Launcher.run(Launcher.command(camp.folder.path(), "import counts --site salcha", file))
                .cost());
        BareSqlite.requireCounts(database, counts);
        bare.add(BareSqlite.copy(database));
      }
    }
    if (compare) {
      Cost.median(ours).print("Import of " + counts + " counts", Cost.median(bare), 5);
    }
    return Cost.median(ours);
  }

  /** Seasons of 50 days, or longer ones where a century would not hold them. */
  private static Path write(Path file, int counts) throws IOException {
    RandomGenerator random = new SplittableRandom(1);
    int hours = Math.max(HOURS, counts / 100);
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("date,hour,observer,clarity,chinook,chum");
      for (int i = 0; i < counts; i++) {
        int hour = i % hours;
        out.printf(
            "%s,%d,%s,%d,%d,%d%n",
            LocalDate.of(2023 - (counts - 1 - i) / hours, 8, 14).minusDays((hours - 1 - hour) / 24),
            hour % 24,
            List.of("AB", "CD", "EF").get(hour % 24 / 8),
            random.nextInt(1, 4),
            random.nextInt(12),
            random.nextInt(30));
      }
    }
    return file;
  }
}

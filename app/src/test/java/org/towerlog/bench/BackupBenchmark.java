package org.towerlog.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.Camp;
import org.towerlog.store.backup.Shelf;

/**
 * {@code towerlog backup} as a whole command, which checks every page, hash and head of its copy,
 * against {@code VACUUM INTO} and {@code integrity_check}. A tenth of the counts goes first, to
 * show how the time grows.
 */
public final class BackupBenchmark {
  private static final int SEASONS = 10;
  private static final int RUNS = 7;

  private BackupBenchmark() {}

  /** The argument is the number of sites, with 12,000 counts each: 10 unless given. */
  public static void main(String[] args) throws Exception {
    int sites = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    Launcher.prepare();
    Cost tenth = measure(sites, 1);
    measure(sites, SEASONS).printGrowth(tenth);
  }

  private static Cost measure(int sites, int seasons) throws Exception {
    try (Scratch scratch = new Scratch()) {
      Camp camp = new Camp(scratch.resolve("camp"));
      int counts = FieldData.rivers(camp, sites, seasons, 50).size() * seasons * 50 * 24;
      Path data = camp.folder.path();
      List<Cost> ours = new ArrayList<>();
      List<Cost> bare = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        ours.add(Launcher.run(Launcher.command(data, "backup")).cost());
        bare.add(BareSqlite.backUp(camp.folder.database().path()));
      }
      BareSqlite.requireCounts(
          Shelf.backups(data.resolve("backups")).newest().orElseThrow().path(), counts);
      if (seasons == SEASONS) {
        Cost.median(ours).print("Backup of " + counts + " counts", Cost.median(bare), 3);
      }
      return Cost.median(ours);
    }
  }
}

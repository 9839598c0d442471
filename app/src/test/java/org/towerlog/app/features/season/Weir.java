package org.towerlog.app.features.season;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.towerlog.app.Camp;

/** A weir's daily totals, for tests. */
final class Weir {
  /**
   * Twelve days and 100 fish: 1 in the first three days, 50 by the sixth, and 2 in the last three.
   */
  static final int[] RUN = {0, 0, 1, 9, 15, 25, 25, 15, 8, 2, 0, 0};

  private Weir() {}

  static Camp open(Path folder) {
    Camp camp = new Camp(folder.resolve("data"));
    camp.ok("site add weir --name Weir --species coho --goal coho=300-600");
    return camp;
  }

  /** The first days of {@link #RUN}, each times a size. */
  static int[] run(int size, int days) {
    return Arrays.stream(RUN).limit(days).map(fish -> fish * size).toArray();
  }

  /** Imports consecutive days. A negative number is a day left out. */
  static void add(Camp camp, String first, int... fish) {
    StringBuilder text = new StringBuilder("date,estimate\n");
    for (int day = 0; day < fish.length; day++) {
      text.append(
          fish[day] < 0 ? "" : LocalDate.parse(first).plusDays(day) + "," + fish[day] + "\n");
    }
    try {
      Path file = Files.writeString(camp.folder.path().resolveSibling("days.csv"), text);
      camp.ok("import daily-history --site weir --species coho", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

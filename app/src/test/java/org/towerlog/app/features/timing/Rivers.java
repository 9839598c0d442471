package org.towerlog.app.features.timing;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.towerlog.app.Camp;
import org.towerlog.store.Author;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** Simulated history and counts for a test's sites. */
public final class Rivers {
  private static final Author TEST = Author.typed("Test", null);

  private Rivers() {}

  /** A bell of 5,000 fish that peaks on day 26, with a ripple that differs from year to year. */
  static double fish(int year, int day) {
    double u = (day - 26 - year % 3) / 7.0;
    return Math.rint(
        285
            * Math.exp(-u * u / 2)
            * (1 + 0.3 * Math.sin(day * 1.7 + year))
            * (1 + 0.3 * Math.sin(year)));
  }

  public static void addHistory(Camp camp, String id, MonthDay first, int from, int to) {
    Site site = camp.workspace().site(id);
    camp.workspace()
        .store()
        .edit(
            TEST,
            edit -> {
              for (int year = from; year <= to; year++) {
                Map<LocalDate, DailyHistory.PastDay> days = new TreeMap<>();
                for (int day = 0; day < 54; day++) {
                  days.put(
                      site.dateIn(year, first).plusDays(day),
                      new DailyHistory.PastDay(fish(year, day), DailyHistory.Source.TOWER));
                }
                edit.put(DailyHistory.KIND, id, new DailyHistory(year, "chinook", days));
              }
              return to;
            });
  }

  /**
   * Counts the first four hours of each shift on the chosen days of a run that starts on a date.
   */
  static void count(Camp camp, String id, LocalDate first, IntStream days) {
    camp.workspace()
        .store()
        .edit(
            TEST,
            edit -> {
              for (int day : days.toArray()) {
                for (int hour : new int[] {0, 1, 2, 3, 8, 9, 10, 11, 16, 17, 18, 19}) {
                  int up = (int) (fish(first.getYear(), day) / 72 + hour % 4 / 4.0 + 0.125);
                  Map<String, Passage> fish =
                      Map.of("chinook", new Passage(up, 0), "chum", new Passage(0, 0));
                  edit.put(
                      Count.KIND,
                      id,
                      new Count(first.plusDays(day), hour, "", "AB", 1, null, fish, null, null));
                }
              }
              return id;
            });
  }

  /** Days 0 to {@code last} but for a flood on days 15 to 18. */
  static IntStream withAFlood(int last) {
    return IntStream.rangeClosed(0, last).filter(day -> day < 15 || day > 18);
  }
}

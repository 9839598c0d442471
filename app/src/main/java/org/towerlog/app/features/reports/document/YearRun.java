package org.towerlog.app.features.reports.document;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.timing.RunTiming;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;

/**
 * One year's daily passage, for comparing the timing of runs.
 *
 * @param fish the days that have an estimate; their sum is above zero
 */
public record YearRun(int year, NavigableMap<LocalDate, Double> fish, RunTiming timing) {
  static final int SHORTEST_DAYS = 20;
  static final int MOST_MISSING = 2;

  /** The season and those before it. Counts made in Towerlog go before imported history. */
  public static List<YearRun> upTo(Workspace workspace, SeasonKey season) {
    Site site = season.site();
    SortedMap<Integer, YearRun> runs = new TreeMap<>();
    for (Stored<DailyHistory> stored : workspace.store().all(DailyHistory.KIND, site.id())) {
      DailyHistory sheet = stored.value();
      if (sheet.species().equals(season.species()) && sheet.year() <= season.year()) {
        add(runs, sheet.year(), sheet.days().entrySet().stream().map(YearRun::day).toList());
      }
    }
    for (int year : Years.counted(workspace, site)) {
      if (year <= season.year()) {
        add(
            runs,
            year,
            Seasons.best(workspace, new SeasonKey(site, year, season.species())).season().days());
      }
    }
    return List.copyOf(runs.values());
  }

  private static Day day(Map.Entry<LocalDate, DailyHistory.PastDay> past) {
    Method method = past.getValue().direct() ? Method.TOWER : Method.INTERPOLATED;
    return new Day(past.getKey(), method, new Estimate(past.getValue().fish(), null));
  }

  private static void add(Map<Integer, YearRun> runs, int year, List<Day> days) {
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    for (Day day : days) {
      if (day.estimate() != null) {
        fish.put(day.date(), day.estimate().value());
      }
    }
    YearRun run = new YearRun(year, fish, RunTiming.of(days, sum(fish)));
    if (run.total() > 0 && run.timing().firstFish() != null) {
      runs.put(year, run);
    }
  }

  private static double sum(Map<LocalDate, Double> fish) {
    return fish.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  double total() {
    return sum(fish);
  }

  public LocalDate firstFish() {
    return Objects.requireNonNull(timing.firstFish());
  }

  /** The days between the first and the last that have no estimate. */
  public int missing() {
    return (int) ChronoUnit.DAYS.between(fish.firstKey(), fish.lastKey()) + 1 - fish.size();
  }

  /** Whether the year was watched well enough to enter an average. */
  public boolean complete() {
    return fish.size() >= SHORTEST_DAYS && missing() <= MOST_MISSING;
  }

  /** The share of the year's fish that had passed by the end of a date. */
  double shareBy(LocalDate date) {
    return sum(fish.headMap(date, true)) / total();
  }

  public @Nullable Integer middleRunDay() {
    return timing.middle() == null ? null : timing.runDay(timing.middle());
  }
}

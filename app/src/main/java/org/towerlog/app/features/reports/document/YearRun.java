package org.towerlog.app.features.reports.document;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.timing.RunTiming;

/**
 * One year's daily passage, for comparing the timing of runs.
 *
 * @param fish the days that have an estimate; their sum is above zero
 * @param complete whether they cover the whole run, so that it can enter a mean
 */
public record YearRun(
    int year, NavigableMap<LocalDate, Double> fish, RunTiming timing, boolean complete) {
  /** The season and those before it, as far as fish passed in them. */
  public static List<YearRun> upTo(Workspace workspace, SeasonKey key) {
    List<YearRun> runs = new ArrayList<>();
    Runs.before(workspace, key).forEach(run -> add(runs, run.year(), run.days(), run.whole()));
    Escapement season = Seasons.best(workspace, key);
    add(runs, key.year(), season.season().days(), season.verdict().reportable());
    return runs;
  }

  private static void add(List<YearRun> runs, int year, List<Day> days, boolean complete) {
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    for (Day day : days) {
      if (day.estimate() != null) {
        fish.put(day.date(), day.estimate().value());
      }
    }
    YearRun run = new YearRun(year, fish, RunTiming.of(days, sum(fish)), complete);
    if (run.total() > 0 && run.timing().firstFish() != null) {
      runs.add(run);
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

  /** The share of the year's fish that had passed by the end of a date. */
  double shareBy(LocalDate date) {
    return sum(fish.headMap(date, true)) / total();
  }

  public @Nullable Integer middleRunDay() {
    return timing.middle() == null ? null : timing.runDay(timing.middle());
  }
}

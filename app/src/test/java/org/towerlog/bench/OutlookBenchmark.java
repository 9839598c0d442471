package org.towerlog.bench;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.estimates.timing.remainder.Coefficients;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.estimates.timing.remainder.Remainder;
import org.towerlog.estimates.tower.TowerDays;

/**
 * Salcha Chinook 2017, a day at a time: the CPU that it takes to bring each new day into the
 * outlook, as a share of fitting the other years of both rivers. Both are timed after a warm-up.
 */
public final class OutlookBenchmark {
  private static final int YEAR = 2017;

  private OutlookBenchmark() {}

  public static void main(String[] args) {
    Passage all =
        new Passage(RunCurveBenchmark.history("Salcha"), RunCurveBenchmark.history("Chena"));
    Passage history = all.only(date -> date.getYear() != YEAR);
    List<LocalDate> days = LocalDate.of(YEAR, 7, 1).datesUntil(LocalDate.of(YEAR, 8, 1)).toList();
    Model.DEFAULT.fit(history, Model.USUAL_DAY_ONE, 1);
    days.forEach(day -> update(all, day));

    double start = RunCurveBenchmark.cpuSeconds();
    IntStream.range(0, 5).forEach(i -> Model.DEFAULT.fit(history, Model.USUAL_DAY_ONE, 1));
    double fitted = RunCurveBenchmark.cpuSeconds();
    days.forEach(day -> update(all, day));
    double fit = (fitted - start) / 5;
    double update = (RunCurveBenchmark.cpuSeconds() - fitted) / days.size();
    System.out.printf(
        Locale.ROOT,
        "Fitting history %.0f ms; a new day %.0f ms; ratio %.1f; target: no refit%n",
        1000 * fit,
        1000 * update,
        fit / update);
  }

  private static void update(Passage all, LocalDate asOf) {
    GapModel model = new Remainder(all.own(), YEAR, Habit.USUAL, Coefficients.FITTED, null);
    Passage seen = all.in(YEAR).only(date -> !date.isAfter(asOf));
    Map<LocalDate, Estimate> days = new TreeMap<>();
    seen.own().fish().forEach((date, fish) -> days.put(date, new Estimate(fish, null)));
    Sources sources = new Sources(new TowerDays(days, Map.of(), null), JointDays.NONE, Map.of());
    Outlook.of(
        Season.of(sources, LocalDate.of(YEAR, 6, 23), LocalDate.of(YEAR, 8, 15)),
        asOf,
        seen,
        model,
        1);
  }
}

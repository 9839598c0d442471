package org.towerlog.app.server.office.rivers;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.years.Run;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.ui.office.Sparkline;

/** Draws a season's running total small, over the mean of the years before it. */
final class Sparklines {
  private Sparklines() {}

  /** Null until the season has an estimate. */
  static @Nullable Sparkline of(YearComparison comparison, int span) {
    YearComparison.Year own = comparison.thisYear();
    if (own == null) {
      return null;
    }
    SeasonKey key = comparison.key();
    List<YearComparison.Year> recent =
        comparison.years().stream()
            .filter(year -> year.year() < key.year() && year.year() >= key.year() - span)
            .toList();
    boolean anyWhole = recent.stream().anyMatch(YearComparison.Year::whole);
    List<Run> earlier =
        recent.stream()
            .filter(year -> anyWhole ? year.whole() : year.gap() == null)
            .map(YearComparison.Year::run)
            .toList();
    NavigableSet<LocalDate> ends = new TreeSet<>();
    earlier.forEach(
        run -> Stream.of(run.first(), run.last()).forEach(day -> ends.add(Runs.sameDay(key, day))));
    if (!anyWhole) {
      // Such years can be trusted only as far as they were compared.
      ends.add(comparison.date());
      ends.tailSet(comparison.date(), false).clear();
    }
    NavigableMap<LocalDate, Double> mean = new TreeMap<>();
    if (!earlier.isEmpty()) {
      ends.first()
          .datesUntil(ends.last().plusDays(1))
          .forEach(
              date ->
                  mean.put(
                      date,
                      earlier.stream()
                          .mapToDouble(
                              run -> run.by(key.site().dateIn(run.year(), MonthDay.from(date))))
                          .average()
                          .orElseThrow()));
    }
    Interval goal = key.goal();
    return Sparkline.of(own.run().cumulative(), mean, goal == null ? null : goal.lower());
  }
}

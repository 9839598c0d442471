package org.towerlog.app.features.timing.pages;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.years.Run;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;

/** This year's cumulative run, drawn over earlier years. */
final class RunCharts {
  /** Older years would crowd the chart, and may be of another size altogether. */
  private static final int YEARS_DRAWN = 10;

  private final SeasonOutlook season;
  private final List<NavigableMap<LocalDate, Double>> earlier;
  private final String earlierName;

  RunCharts(Workspace workspace, SeasonOutlook season) {
    SeasonKey key = season.key();
    List<Run> all = Runs.before(workspace, key).stream().filter(run -> run.total() > 0).toList();
    List<Run> years = all.subList(Math.max(0, all.size() - YEARS_DRAWN), all.size());
    this.season = season;
    earlier = years.stream().map(Run::cumulative).toList();
    earlierName =
        years.isEmpty()
            ? ""
            : "Earlier years, " + years.get(0).year() + " to " + years.get(years.size() - 1).year();
  }

  Chart byDate() {
    SeasonKey key = season.key();
    NavigableMap<LocalDate, Likely<Double>> run = season.outlook().cumulative();
    List<Series> series = start();
    for (NavigableMap<LocalDate, Double> year : earlier) {
      series.add(
          line(
              year,
              date -> (double) key.site().dateIn(key.year(), MonthDay.from(date)).toEpochDay(),
              (double) run.firstKey().toEpochDay(),
              (double) run.lastKey().toEpochDay()));
    }
    series.addAll(thisYear(run, date -> (double) date.toEpochDay()));
    return Chart.overDates("The run by date", "Fish so far", series);
  }

  /** Null until the season's first fish. */
  @Nullable Chart byRunDay() {
    LocalDate first = season.outlook().timing().firstFish();
    if (first == null) {
      return null;
    }
    List<Series> series = start();
    for (NavigableMap<LocalDate, Double> year : earlier) {
      LocalDate dayOne =
          year.entrySet().stream()
              .filter(day -> day.getValue() > 0)
              .findFirst()
              .orElseThrow()
              .getKey();
      series.add(line(year, date -> runDay(dayOne, date), 1, runDay(first, season.lastDay())));
    }
    series.addAll(
        thisYear(season.outlook().cumulative().tailMap(first, true), date -> runDay(first, date)));
    return Chart.of("The run by run day", "Run day (1 is the first fish)", "Fish so far", series);
  }

  private static double runDay(LocalDate first, LocalDate date) {
    return ChronoUnit.DAYS.between(first, date) + 1.0;
  }

  private List<Series> start() {
    Interval goal = season.key().goal();
    return new ArrayList<>(
        goal == null ? List.of() : List.of(Series.goal(goal.lower(), goal.upper())));
  }

  /** It breaks off over the days that have no estimate, as on Today's chart. */
  private Series line(
      NavigableMap<LocalDate, Double> year,
      ToDoubleFunction<LocalDate> across,
      double from,
      double to) {
    return new Series(
        earlierName,
        Series.Shape.LINE,
        Series.Ink.FAINT,
        year.firstKey()
            .datesUntil(year.lastKey().plusDays(1))
            .map(day -> Point.at(across.applyAsDouble(day), year.getOrDefault(day, Double.NaN)))
            .filter(point -> point.x() >= from && point.x() <= to)
            .toList());
  }

  private List<Series> thisYear(
      NavigableMap<LocalDate, Likely<Double>> run, ToDoubleFunction<LocalDate> across) {
    Function<Map<LocalDate, Likely<Double>>, List<Point>> points =
        days ->
            days.entrySet().stream()
                .map(
                    day ->
                        Point.at(across.applyAsDouble(day.getKey()), day.getValue().median())
                            .between(day.getValue().lower(), day.getValue().upper()))
                .toList();
    LocalDate asOf = season.asOf();
    Map<LocalDate, Likely<Double>> past = new TreeMap<>(run).headMap(asOf, true);
    Map<LocalDate, Likely<Double>> ahead = new TreeMap<>(run).tailMap(asOf, true);
    return List.of(
        new Series("90% interval", Series.Shape.BAND, Series.Ink.LIGHT, points.apply(run)),
        new Series(
            "Likely from here",
            Series.Shape.LINE,
            Series.Ink.DASHED,
            ahead.size() > 1 ? points.apply(ahead) : List.of()),
        new Series(
            Integer.toString(season.key().year()),
            Series.Shape.LINE,
            Series.Ink.SOLID,
            points.apply(past)));
  }
}

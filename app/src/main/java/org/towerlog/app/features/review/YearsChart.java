package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.escapement.years.Run;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Axis;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.RunChart;
import org.towerlog.ui.chart.Series;

/** Draws a run among the site's other years. */
public final class YearsChart {
  /** The dates reach over all but this share of a usual run, at each end. */
  private static final double TAIL = 0.005;

  /** The scale is stretched when it would be this many times the run's own size. */
  private static final double DWARFED = 4;

  private final Escapement season;
  private final SeasonKey key;
  private final List<Run> others;
  private final List<Run> whole;
  private final NavigableMap<LocalDate, Double> own;
  private final NavigableMap<LocalDate, Likely<Double>> ahead = new TreeMap<>();
  private final List<LocalDate> dates;

  private YearsChart(Escapement season, YearComparison years, @Nullable SeasonOutlook outlook) {
    this.season = season;
    key = season.key();
    others =
        years.years().stream()
            .map(YearComparison.Year::run)
            .filter(run -> run.year() != key.year())
            .toList();
    whole = others.stream().filter(run -> run.whole() && run.total() > 0).toList();
    YearComparison.Year thisYear = years.thisYear();
    own = thisYear == null ? new TreeMap<>() : thisYear.run().cumulative();
    if (outlook != null) {
      ahead.putAll(outlook.outlook().cumulative().tailMap(outlook.asOf(), true));
    }
    NavigableSet<LocalDate> span = new TreeSet<>(own.keySet());
    span.add(years.date());
    span.addAll(ahead.keySet());
    usualDate(TAIL).ifPresent(span::add);
    usualDate(1 - TAIL).ifPresent(span::add);
    dates = span.first().datesUntil(span.last().plusDays(1)).toList();
  }

  /** The run and the other years alone, as the public may see them. */
  public static RunChart plain(Escapement season, YearComparison years) {
    return new YearsChart(season, years, null).draw(Map.of(), Map.of(), false);
  }

  /** With the outlook, clarity and water level, and links to the days. */
  static RunChart full(Workspace workspace, RunStatus run) {
    SeasonKey key = run.key();
    Site site = key.site();
    TowerLog log = TowerLog.of(workspace, site, key.year());
    Map<LocalDate, Double> clarity = new HashMap<>();
    for (LocalDate day : log.dates()) {
      IntSummaryStatistics ratings = Morning.clarity(log, day);
      if (ratings.getCount() > 0) {
        clarity.put(day, ratings.getAverage());
      }
    }
    Map<LocalDate, Double> level = new HashMap<>();
    for (Stored<Conditions> shift :
        workspace
            .store()
            .between(
                Conditions.KIND, site.id(), site.firstDay(key.year()), site.lastDay(key.year()))) {
      Optional.ofNullable(shift.value().levelCm())
          .ifPresent(cm -> level.put(shift.value().date(), cm));
    }
    return new YearsChart(run.season(), run.years(), run.usefulOutlook())
        .draw(clarity, level, true);
  }

  /** The median of the whole years' dates at which a share had passed. */
  private Optional<LocalDate> usualDate(double share) {
    List<LocalDate> days =
        whole.stream()
            .map(run -> run.reaching(share * run.total()))
            .filter(Objects::nonNull)
            .map(day -> Runs.sameDay(key, day))
            .sorted()
            .toList();
    return days.stream().skip(days.size() / 2).findFirst();
  }

  private RunChart draw(
      Map<LocalDate, Double> clarity, Map<LocalDate, Double> level, boolean linked) {
    Axis x = Axis.dates(day(dates.get(0)) - 0.5, day(dates.get(dates.size() - 1)) + 0.5);
    Chart total = total(x);
    Chart daily = SeasonCharts.daily(season, linked);
    List<RunChart.Rating> ratings = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    for (int i = 0; i < dates.size(); i++) {
      LocalDate date = dates.get(i);
      Double rating = clarity.get(date);
      Double cm = level.get(date);
      if (rating != null) {
        ratings.add(new RunChart.Rating(day(date), (int) Math.round(rating)));
      }
      readings.add(
          reading(total, i)
              + (rating == null ? "" : "\nClarity: " + Words.number(rating, 1))
              + (cm == null ? "" : "\nLevel: " + Words.plain(cm) + " cm"));
    }
    DoubleSummaryStatistics bars =
        extent(
            daily.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Point::y));
    DoubleSummaryStatistics water =
        extent(level.values().stream().mapToDouble(Double::doubleValue));
    return new RunChart(
        total,
        new Chart(
            "",
            x,
            new Axis("", Math.min(0, bars.getMin()), Math.max(1, bars.getMax()), List.of(), false),
            1,
            daily.series()),
        ratings,
        new Chart(
            "",
            x,
            new Axis(
                "", Math.floor(water.getMin()), Math.floor(water.getMax()) + 1, List.of(), false),
            1,
            level.isEmpty() ? List.of() : List.of(line("", Series.Ink.SOLID, level::get))),
        readings);
  }

  private Chart total(Axis x) {
    List<Series> series = new ArrayList<>();
    Interval goal = key.goal();
    if (goal != null) {
      series.add(Series.goal(goal.lower(), goal.upper()));
    }
    if (whole.size() > 1) {
      List<Point> usual = dates.stream().map(this::usual).toList();
      series.add(
          new Series(
              Words.count(whole.size(), "whole year"), Series.Shape.BAND, Series.Ink.FAINT, usual));
      series.add(
          new Series(whole.size() + "-year mean", Series.Shape.LINE, Series.Ink.HOLLOW, usual));
    }
    others.forEach(run -> series.add(otherYear(run, Series.Ink.FAINT)));
    others.stream()
        .filter(run -> run.year() < key.year())
        .reduce((earlier, later) -> later)
        .ifPresent(last -> series.add(otherYear(last, Series.Ink.HATCHED)));
    if (!ahead.isEmpty()) {
      List<Point> likely = new ArrayList<>();
      ahead.forEach(
          (date, fish) ->
              likely.add(Point.on(date, fish.median()).between(fish.lower(), fish.upper())));
      series.add(new Series("Outlook, 90%", Series.Shape.BAND, Series.Ink.DASHED, likely));
      series.add(new Series("", Series.Shape.LINE, Series.Ink.DASHED, likely));
    }
    series.add(line("This year", Series.Ink.SOLID, own::get));
    DoubleSummaryStatistics all =
        extent(
            series.stream()
                .flatMap(each -> each.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.high())));
    double size =
        !ahead.isEmpty()
            ? ahead.lastEntry().getValue().median()
            : own.isEmpty() ? 0 : own.lastEntry().getValue();
    Axis y =
        size > 0 && all.getMax() > Math.max(100, DWARFED * size)
            ? Axis.stretched("Fish to date. The scale is stretched near zero.", all.getMax())
            : Axis.fromZero("Fish to date", all.getMin(), all.getMax());
    return new Chart(Words.name(key.species()) + ", " + key.year(), x, y, 1, series);
  }

  /** The whole years' mean and range on a date. */
  private Point usual(LocalDate date) {
    DoubleSummaryStatistics fish =
        extent(whole.stream().mapToDouble(run -> run.by(then(run, date))));
    return Point.on(date, fish.getAverage()).between(fish.getMin(), fish.getMax());
  }

  private Series otherYear(Run run, Series.Ink ink) {
    NavigableMap<LocalDate, Double> sums = run.cumulative();
    String name =
        ink == Series.Ink.FAINT
            ? "" + run.year()
            : run.year() + (run.year() == key.year() - 1 ? ", last year" : ", the last counted");
    return line(
        name,
        ink,
        date -> {
          LocalDate then = then(run, date);
          return run.whole() && then.isAfter(sums.lastKey())
              ? sums.lastEntry().getValue()
              : sums.get(then);
        });
  }

  private LocalDate then(Run run, LocalDate date) {
    return key.site().dateIn(run.year(), MonthDay.from(date));
  }

  private Series line(String name, Series.Ink ink, Function<LocalDate, @Nullable Double> fish) {
    return new Series(
        name,
        Series.Shape.LINE,
        ink,
        dates.stream()
            .map(date -> Point.on(date, Objects.requireNonNullElse(fish.apply(date), Double.NaN)))
            .toList());
  }

  private String reading(Chart total, int place) {
    LocalDate date = dates.get(place);
    StringJoiner lines = new StringJoiner("\n").add(Words.weekday(date));
    Day day = season.season().on(date);
    Likely<Double> likely = ahead.get(date);
    if (own.containsKey(date)) {
      lines.add("This year: " + Words.fish(own.get(date)));
    } else if (likely != null) {
      lines.add(
          "Outlook: "
              + Words.rough(likely.median())
              + " ("
              + Words.rough(likely.lower())
              + " to "
              + Words.rough(likely.upper())
              + ")");
    }
    if (day.estimate() != null) {
      lines.add(
          "That day: "
              + Words.fish(day.estimate().value())
              + ", "
              + SeasonCharts.label(day.method()).toLowerCase(Locale.ROOT));
    }
    for (Series series : total.series()) {
      boolean named = series.ink() == Series.Ink.HATCHED || series.ink() == Series.Ink.HOLLOW;
      if (named && !Double.isNaN(series.points().get(place).y())) {
        lines.add(
            (series.ink() == Series.Ink.HOLLOW ? "Other years' mean" : series.name())
                + ": "
                + Words.fish(series.points().get(place).y()));
      }
    }
    return lines.toString();
  }

  private static DoubleSummaryStatistics extent(DoubleStream values) {
    DoubleSummaryStatistics extent = values.filter(Double::isFinite).summaryStatistics();
    return extent.getCount() > 0 ? extent : DoubleStream.of(0).summaryStatistics();
  }

  private static double day(LocalDate date) {
    return (double) date.toEpochDay();
  }
}

package org.towerlog.app.features.reports.document;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.timing.RunTiming;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Paragraph;

/** A season's run timing against the complete years before it. */
final class TimingChapter {
  private static final int RECENT = 5;

  /** A row of the table: one year, or the mean of several. */
  private record Row(String label, List<YearRun> runs) {}

  private final SeasonKey season;
  private final YearRun now;
  private final List<YearRun> earlier;
  private final List<Row> means = new ArrayList<>();

  private TimingChapter(SeasonKey season, List<YearRun> runs) {
    this.season = season;
    this.now = runs.get(runs.size() - 1);
    this.earlier = runs.subList(0, runs.size() - 1).stream().filter(YearRun::complete).toList();
    if (earlier.size() > RECENT) {
      means.add(new Row("Mean of the last " + RECENT, recent()));
    }
    if (earlier.size() > 1) {
      means.add(new Row("Mean of all " + earlier.size(), earlier));
    }
  }

  /** Empty when no fish passed in the season. */
  static List<View> of(Workspace workspace, SeasonKey season) {
    List<YearRun> runs = YearRun.upTo(workspace, season);
    if (runs.isEmpty() || runs.get(runs.size() - 1).year() != season.year()) {
      return List.of();
    }
    TimingChapter chapter = new TimingChapter(season, runs);
    return List.of(
        new Paragraph(chapter.words()), chapter.table(), chapter.byDate(), chapter.byRunDay());
  }

  private List<YearRun> recent() {
    return earlier.subList(Math.max(0, earlier.size() - RECENT), earlier.size());
  }

  private String words() {
    String caveat =
        "Shares are of the fish estimated while the site was watched, so a count that ends before the run does makes the run look early."
            + (now.missing() > 0
                ? " This season has " + Words.count(now.missing(), "day") + " with no estimate."
                : "");
    if (earlier.isEmpty()) {
      return "There is no complete earlier year to compare with. " + caveat;
    }
    String years = earlier.stream().map(run -> "" + run.year()).collect(Collectors.joining(", "));
    if (!now.complete()) {
      return caveat
          + " The days do not cover the whole run, so it is not called early or late. The complete earlier years are "
          + years
          + ".";
    }
    long days =
        ChronoUnit.DAYS.between(
            mean(earlier, RunTiming::middle), mean(List.of(now), RunTiming::middle));
    return "Half of the fish had passed by %s: %s, against the mean of the complete earlier years. Those are %s."
        .formatted(
            Words.day(mean(List.of(now), RunTiming::middle)),
            YearComparison.timingWords((int) days),
            years);
  }

  private DataTable table() {
    List<Row> rows = new ArrayList<>();
    Stream.concat(recent().stream(), Stream.of(now))
        .forEach(run -> rows.add(new Row("" + run.year(), List.of(run))));
    rows.addAll(means);
    return DataTable.of("The dates by which each part of the run had passed", rows)
        .text("Year", Row::label)
        .text("First fish", row -> Words.day(mean(row.runs(), RunTiming::firstFish)))
        .text("A quarter", row -> Words.day(mean(row.runs(), RunTiming::quarter)))
        .text("Half", row -> Words.day(mean(row.runs(), RunTiming::middle)))
        .text("Three quarters", row -> Words.day(mean(row.runs(), RunTiming::threeQuarters)))
        .number(
            "Run day at half",
            row ->
                Words.fish(
                    row.runs().stream()
                        .map(YearRun::middleRunDay)
                        .filter(Objects::nonNull)
                        .mapToInt(day -> day)
                        .average()
                        .orElse(Double.NaN)))
        .build();
  }

  /** The mean of a date over years, as a day of this season. */
  private LocalDate mean(List<YearRun> runs, Function<RunTiming, @Nullable LocalDate> which) {
    double day =
        runs.stream()
            .map(run -> Objects.requireNonNullElse(which.apply(run.timing()), run.fish().lastKey()))
            .mapToLong(date -> here(date).toEpochDay())
            .average()
            .orElseThrow();
    return LocalDate.ofEpochDay(Math.round(day));
  }

  private LocalDate here(LocalDate date) {
    return season.site().dateIn(season.year(), MonthDay.from(date));
  }

  private Chart byDate() {
    List<Series> series = new ArrayList<>();
    earlier.forEach(run -> series.add(line("Earlier years", Series.Ink.FAINT, points(run))));
    series.add(line("" + now.year(), Series.Ink.SOLID, points(now)));
    return Chart.overDates("Cumulative passage by date", "Percent of the year's fish", series);
  }

  private List<Point> points(YearRun run) {
    return run.fish().keySet().stream()
        .map(date -> Point.on(here(date), percent(run, date)))
        .toList();
  }

  private Chart byRunDay() {
    List<Series> series = new ArrayList<>();
    List<Series.Ink> inks = List.of(Series.Ink.HATCHED, Series.Ink.HOLLOW);
    List<Row> compared =
        earlier.size() == 1 ? List.of(new Row("" + earlier.get(0).year(), earlier)) : means;
    compared.forEach(
        row -> series.add(line(row.label(), inks.get(series.size()), byRunDay(row.runs()))));
    series.add(line("" + now.year(), Series.Ink.SOLID, byRunDay(List.of(now))));
    return Chart.of(
        "Cumulative passage by run day",
        "Run day (1 is the first fish)",
        "Percent of the year's fish",
        series);
  }

  private static List<Point> byRunDay(List<YearRun> runs) {
    long last =
        runs.stream()
            .mapToLong(run -> ChronoUnit.DAYS.between(run.firstFish(), run.fish().lastKey()))
            .max()
            .orElseThrow();
    return LongStream.rangeClosed(0, last)
        .mapToObj(
            day ->
                Point.at(
                    day + 1.0,
                    runs.stream()
                        .mapToDouble(run -> percent(run, run.firstFish().plusDays(day)))
                        .average()
                        .orElseThrow()))
        .toList();
  }

  /** Fish that go back downstream can take a running total past the final one. */
  private static double percent(YearRun run, LocalDate date) {
    return Math.max(0, Math.min(100, 100 * run.shareBy(date)));
  }

  private static Series line(String name, Series.Ink ink, List<Point> points) {
    return new Series(name, Series.Shape.LINE, ink, points);
  }
}

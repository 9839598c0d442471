package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.features.season.DailyReport;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.features.surveys.pages.CompositionViews;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Total;
import org.towerlog.estimates.timing.RunTiming;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Paragraph;
import org.towerlog.ui.kit.Tone;

/** A season's total, its methods, and its days. */
final class DailyChapter {
  private static final double MANY_LATE_FISH = 0.05;

  private DailyChapter() {}

  /** Empty when no day has an estimate. */
  static List<View> of(Escapement escapement) {
    Total total = escapement.total();
    Estimate estimate = total.estimate();
    if (estimate == null) {
      return List.of();
    }
    List<View> parts = new ArrayList<>(List.of(new Paragraph(words(escapement, estimate))));
    if (escapement.verdict().reason() != null) {
      parts.add(new Notice(Tone.WARN, "Not reportable. " + escapement.verdict().reason()));
    }
    parts.add(SeasonCharts.daily(escapement, false));

    parts.add(
        DataTable.of(
                Words.name(escapement.key().species()) + " by day", DailyReport.rows(escapement))
            .text("Date", row -> Words.day(row.date()))
            .text(
                "Method",
                row ->
                    row.inProgress()
                        ? "So far today; not in the total"
                        : SeasonCharts.label(row.method()))
            .number("Estimate", row -> CompositionViews.number(row.estimate(), 0))
            .number("SE", row -> CompositionViews.number(row.se(), 1))
            .number("Cumulative", row -> CompositionViews.number(row.cumulative(), 0))
            .build());
    return parts;
  }

  /** Each method's part of each species' total; empty when there is no total. */
  static List<View> methods(List<Escapement> seasons) {
    record Row(Escapement season, Method method) {}
    List<Row> rows =
        seasons.stream()
            .flatMap(s -> s.total().fishByMethod().keySet().stream().map(m -> new Row(s, m)))
            .toList();
    DataTable table =
        DataTable.of("The daily estimates by method", rows)
            .text("Species", row -> Words.name(row.season().key().species()))
            .text("Method", row -> SeasonCharts.label(row.method()))
            .number("Days", row -> Words.fish(days(row.season(), row.method())))
            .number(
                "Fish", row -> Words.fish(row.season().total().fishByMethod().get(row.method())))
            .number("Share", row -> Words.percent(row.season().total().share(row.method())))
            .build();
    return rows.isEmpty() ? List.of() : List.of(table);
  }

  /** A warning if a finished season's last days still brought many fish. */
  static List<View> endedEarly(Escapement escapement) {
    Estimate total = escapement.total().estimate();
    if (total == null || total.value() <= 0 || escapement.running()) {
      return List.of();
    }
    List<Day> days = escapement.season().days();
    double late =
        days.stream()
                .skip(Math.max(0, days.size() - RunTiming.QUIET_DAYS))
                .map(Day::estimate)
                .filter(Objects::nonNull)
                .mapToDouble(Estimate::value)
                .sum()
            / total.value();
    String warning =
        "%s were still passing when counting ended: the last %s days brought %s of the total. Later fish are not in it."
            .formatted(
                Words.name(escapement.key().species()), RunTiming.QUIET_DAYS, Words.percent(late));
    return late < MANY_LATE_FISH ? List.of() : List.of(new Notice(Tone.WARN, warning));
  }

  private static long days(Escapement escapement, Method method) {
    return escapement.season().days().stream().filter(day -> day.method() == method).count();
  }

  private static String words(Escapement escapement, Estimate estimate) {
    List<Day> days = escapement.season().days();
    Interval interval = escapement.total().interval90();
    Double precision = escapement.total().precision();
    return "From %s to %s the days add up to %s fish (SE %s%s).%s%s"
        .formatted(
            Words.day(days.get(0).date()),
            Words.day(days.get(days.size() - 1).date()),
            Words.fish(estimate.value()),
            Words.fish(estimate.se()),
            interval == null
                ? ""
                : "; 90% interval " + Words.range(interval.lower(), interval.upper()),
            precision == null
                ? ""
                : " The 95%% interval is within %s of that, which %s the aim of %s."
                    .formatted(
                        SeasonFigures.precision(precision),
                        precision <= Total.PRECISION_AIM ? "meets" : "misses",
                        Words.percent(Total.PRECISION_AIM)),
            escapement.running() ? " The season may not be over." : "");
  }
}

package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.features.season.DailyReport;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.features.surveys.pages.CompositionViews;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Total;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Paragraph;

/** A season's total, its methods, and its days. */
final class DailyChapter {

  private DailyChapter() {}

  /** Empty when no day has an estimate. */
  static List<View> of(Escapement escapement) {
    Total total = escapement.total();
    Estimate estimate = total.estimate();
    if (estimate == null) {
      return List.of();
    }
    List<View> parts = new ArrayList<>(List.of(new Paragraph(words(escapement, estimate))));
    parts.add(SeasonCharts.daily(escapement, false));
    if (total.fishByMethod().size() > 1) {
      parts.add(SeasonFigures.methods(escapement));
    }
    parts.add(
        DataTable.of(
                Words.name(escapement.key().species()) + " by day", DailyReport.rows(escapement))
            .text("Date", row -> Words.day(row.date()))
            .text(
                "Method",
                row ->
                    row.inProgress() ? "So far today; not in the total" : SeasonCharts.label(row))
            .number("Estimate", row -> CompositionViews.number(row.estimate(), 0))
            .number("SE", row -> CompositionViews.number(row.se(), 1))
            .number("Cumulative", row -> CompositionViews.number(row.cumulative(), 0))
            .build());
    return parts;
  }

  private static String words(Escapement escapement, Estimate estimate) {
    List<Day> days = escapement.season().days();
    Interval interval = escapement.interval();
    Double precision =
        escapement.verdict().reportable() && !escapement.verdict().imported()
            ? escapement.total().precision()
            : null;
    return "From %s to %s the days add up to %s fish%s.%s%s"
        .formatted(
            Words.day(days.get(0).date()),
            Words.day(days.get(days.size() - 1).date()),
            Words.fish(estimate.value()),
            interval == null
                ? ""
                : " (SE %s; 90%% interval %s)"
                    .formatted(
                        Words.fish(estimate.se()), Words.range(interval.lower(), interval.upper())),
            precision == null
                ? ""
                : " The 95%% interval is within %s of that, which %s the aim of %s."
                    .formatted(
                        SeasonFigures.precision(precision),
                        precision <= Total.PRECISION_AIM ? "meets" : "misses",
                        Words.percent(Total.PRECISION_AIM)),
            escapement.running() ? " The season is not over." : "");
  }
}

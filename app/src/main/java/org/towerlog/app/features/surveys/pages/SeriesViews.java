package org.towerlog.app.features.surveys.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Paragraph;

/** The long series of escapements, as the page and the season's report show it. */
public final class SeriesViews {
  public static final String ORDER =
      "In the long series a year takes the first of: an annual estimate that was entered; the site's own"
          + " season, once it is finished and reportable; the highest of its minimums.";

  private SeriesViews() {}

  public static Chart chart(List<AnnualEscapement> years, SeasonKey season) {
    List<Point> whole = new ArrayList<>();
    List<Point> minimums = new ArrayList<>();
    for (AnnualEscapement year : years) {
      Point point =
          Point.at(year.year(), year.fish()).labelled(year.year() + ": " + fish(year), null);
      Interval interval = year.whole() ? year.interval90() : null;
      (year.whole() ? whole : minimums)
          .add(interval == null ? point : point.between(interval.lower(), interval.upper()));
    }
    List<Series> series = new ArrayList<>();
    Interval goal = season.goal();
    if (goal != null) {
      series.add(Series.goal(goal.lower(), goal.upper()));
    }
    series.add(new Series("Estimate", Series.Shape.BARS, Series.Ink.SOLID, whole));
    series.add(new Series("Only a minimum", Series.Shape.BARS, Series.Ink.HOLLOW, minimums));
    return Chart.overYears(
        Words.name(season.species()) + " escapement by year", "Fish, with 90% intervals", series);
  }

  /** Adds the columns that follow the year. */
  public static DataTable table(DataTable.Builder<AnnualEscapement> years, SeasonKey season) {
    years
        .number("Escapement", SeriesViews::fish)
        .number("SE", year -> CompositionViews.number(year.se(), 0))
        .text("Method", AnnualEscapement::method);
    if (season.goal() != null) {
      years.text("Against its goal", year -> SurveyViews.status(year.status()));
    }
    return years.build().withoutEmptyColumns();
  }

  /** Says which years between the first and the last have no figure, if any. */
  public static List<View> gaps(List<AnnualEscapement> years) {
    Set<Integer> known = years.stream().map(AnnualEscapement::year).collect(Collectors.toSet());
    String missing =
        IntStream.range(Collections.min(known), Collections.max(known))
            .filter(year -> !known.contains(year))
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", "));
    return missing.isEmpty()
        ? List.of()
        : List.of(new Paragraph("There is no figure for " + missing + "."));
  }

  public static String fish(AnnualEscapement year) {
    return (year.whole() ? "" : "at least ") + Words.fish(year.fish());
  }
}

package org.towerlog.app.features.surveys.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.store.surveys.BoatSurvey;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;

/** A season's boat and aerial surveys, as the page and the season's report show them. */
public final class SurveyViews {
  private SurveyViews() {}

  /** The standing against a goal, with a sign, so that it reads without colour. */
  public static String status(@Nullable GoalStatus status) {
    if (status == null) {
      return "No goal";
    }
    return switch (status) {
      case BELOW -> "▼ Below";
      case WITHIN -> "✓ Within";
      case ABOVE -> "▲ Above";
      case AT_LEAST_MET -> "✓ At least met";
      case UNKNOWN -> "Not known";
    };
  }

  /**
   * Empty when there are none.
   *
   * @param linked whether each survey leads to the form that corrects it
   */
  public static List<View> boat(List<Surveys.Line> all, SeasonKey season, boolean linked) {
    List<Surveys.Line> lines = all.stream().filter(line -> line.grade() == null).toList();
    Interval goal = season.goal();
    DataTable table =
        dated(
                "Boat surveys: live and dead fish over all miles, a minimum with no variance",
                lines,
                season,
                linked)
            .number("Live", line -> CompositionViews.number(line.live(), 0))
            .number("Dead", line -> CompositionViews.number(line.dead(), 0))
            .number("In all", line -> Words.fish(line.fish()))
            .text(
                goal == null ? "Goal" : "Goal " + Words.range(goal.lower(), goal.upper()),
                l -> status(l.status()))
            .text("Note", line -> Objects.toString(line.note(), ""))
            .build();
    return lines.isEmpty() ? List.of() : List.of(table);
  }

  /** As {@link #boat}. */
  public static List<View> aerial(List<Surveys.Line> all, SeasonKey season, boolean linked) {
    List<Surveys.Line> lines = all.stream().filter(line -> line.grade() != null).toList();
    DataTable table =
        dated("Aerial counts: an index of the run, not an estimate of it", lines, season, linked)
            .number("Fish", line -> Words.fish(line.fish()))
            .text("Grade", line -> Words.name(Objects.toString(line.grade(), "")))
            .number("Share of the escapement", line -> Words.percent(line.share()))
            .text("Note", line -> Objects.toString(line.note(), ""))
            .build();
    return lines.isEmpty() ? List.of() : List.of(table);
  }

  public static Chart miles(BoatSurvey survey) {
    List<Point> all = new ArrayList<>();
    List<Point> live = new ArrayList<>();
    for (BoatSurvey.Mile mile : survey.miles()) {
      live.add(Point.at(mile.mile(), mile.live()));
      if (mile.dead() != null) {
        all.add(Point.at(mile.mile(), mile.live() + mile.dead()));
      }
    }
    return Chart.of(
        "By river mile, " + Words.day(survey.date()),
        "River mile",
        "Fish",
        List.of(
            new Series("Dead", Series.Shape.BARS, Series.Ink.HATCHED, all),
            new Series("Live", Series.Shape.BARS, Series.Ink.SOLID, live)));
  }

  private static DataTable.Builder<Surveys.Line> dated(
      String caption, List<Surveys.Line> lines, SeasonKey season, boolean linked) {
    DataTable.Builder<Surveys.Line> table = DataTable.of(caption, lines);
    Function<Surveys.Line, String> day = line -> Words.day(line.date());
    return linked
        ? table.link(
            "Date",
            day,
            line ->
                Urls.page(season, "surveys/" + line.sort())
                    + "&edit="
                    + line.date()
                    + "/"
                    + season.species())
        : table.text("Date", day);
  }
}

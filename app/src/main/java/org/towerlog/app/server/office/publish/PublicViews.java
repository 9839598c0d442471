package org.towerlog.app.server.office.publish;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.server.office.publish.PublicSeason.OtherYear;
import org.towerlog.app.server.office.publish.PublicSeason.SignedDay;
import org.towerlog.app.server.office.publish.PublicSeason.Species;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.chart.Chart;
import org.towerlog.ui.chart.Point;
import org.towerlog.ui.chart.Series;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.office.PublicPage;

/** Lays out what is published. */
final class PublicViews {
  private static final int YEARS_DRAWN = 10;

  private PublicViews() {}

  static PublicPage page(PublicSeason season, ZoneId zone, boolean updating) {
    Integer year = season.year();
    return new PublicPage(
        season.river(),
        year == null ? "" : year + " season",
        Words.moment(season.asOf(), zone),
        updating,
        PublicPages.path(season.site()),
        year == null
            ? List.of()
            : season.species().stream().map(species -> run(species, year)).toList());
  }

  private static PublicPage.Run run(Species species, int year) {
    SignedDay last = species.days().get(species.days().size() - 1);
    String date = Words.day(last.date());
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "Season to " + date,
            amount(species.total(), species.missingDays() == 0),
            species.missingDays() == 0
                ? "fish upstream, net"
                : "leaves out " + Words.count(species.missingDays(), "day") + " with no figure yet",
            null));
    figures.add(new Figure("On " + date, amount(last.estimate(), true), method(last), null));
    if (species.rank() != null) {
      figures.add(new Figure("Rank by " + date, species.rank(), "1 is the most fish", null));
    }
    if (species.goalLower() != null && species.goalUpper() != null) {
      figures.add(
          new Figure(
              "Goal",
              Words.range(species.goalLower(), species.goalUpper()),
              "for the whole season",
              null));
    }
    DataTable days =
        DataTable.of("Signed-off days", newestFirst(species.days()))
            .text("Date", day -> Words.weekday(day.date()))
            .number("Fish", day -> amount(day.estimate(), true))
            .number("Season", day -> amount(day.cumulative(), true))
            .text("How", PublicViews::method)
            .build();
    DataTable years =
        DataTable.of("Other years", newestFirst(species.otherYears()))
            .text("Year", other -> Integer.toString(other.year()))
            .number("By " + date, other -> amount(other.toDate(), other.wholeToDate()))
            .number("Whole season", other -> amount(other.total(), other.whole()))
            .build();
    return new PublicPage.Run(
        Words.name(species.species()),
        figures,
        chart(species, year),
        days,
        species.otherYears().isEmpty() ? null : years);
  }

  private static View chart(Species species, int year) {
    List<Series> series = new ArrayList<>();
    if (species.goalLower() != null && species.goalUpper() != null) {
      series.add(Series.goal(species.goalLower(), species.goalUpper()));
    }
    List<OtherYear> others = newestFirst(species.otherYears()).stream().limit(YEARS_DRAWN).toList();
    for (OtherYear other : others) {
      boolean newest = other.equals(others.get(0));
      series.add(
          new Series(
              newest ? Integer.toString(other.year()) : "Earlier years",
              Series.Shape.LINE,
              newest ? Series.Ink.HATCHED : Series.Ink.FAINT,
              other.cumulative().entrySet().stream()
                  .map(day -> Point.on(day.getKey(), day.getValue()))
                  .toList()));
    }
    series.add(
        new Series(
            Integer.toString(year),
            Series.Shape.LINE,
            Series.Ink.SOLID,
            species.days().stream()
                .map(
                    day ->
                        Point.on(
                            day.date(), Objects.requireNonNullElse(day.cumulative(), Double.NaN)))
                .toList()));
    return Chart.overDates("The run so far", "Fish", series);
  }

  private static String amount(@Nullable Double fish, boolean whole) {
    return fish == null ? "no estimate" : (whole ? "" : "at least ") + Words.fish(fish);
  }

  private static String method(SignedDay day) {
    return switch (day.method()) {
      case "none" -> "not counted";
      case "interpolated" -> "filled in from other days";
      case "model" -> "filled in by a model";
      default -> day.method().replace("-one-shift", ", part of the day");
    };
  }

  private static <T> List<T> newestFirst(List<T> items) {
    List<T> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    return reversed;
  }
}

package org.towerlog.app.server.office.publish;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.server.office.publish.PublicSeason.SignedDay;
import org.towerlog.app.server.office.publish.PublicSeason.Species;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.office.PublicPage;

/** Lays out what is published. */
final class PublicViews {

  private PublicViews() {}

  static PublicPage page(Publication publication, ZoneId zone, boolean updating) {
    PublicSeason season = publication.season();
    Integer year = season.year();
    return new PublicPage(
        season.river(),
        year == null ? "" : year + " season",
        Words.moment(season.asOf(), zone),
        updating,
        PublicPages.path(season.site()),
        season.species().stream()
            .map(species -> run(species, publication.charts().getOrDefault(species.species(), "")))
            .toList());
  }

  private static PublicPage.Run run(Species species, String chart) {
    SignedDay last = species.days().get(species.days().size() - 1);
    String date = Words.day(last.date());
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "Season to " + date,
            amount(species.total(), !species.minimum()),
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
        species.caution(),
        chart,
        days,
        species.otherYears().isEmpty() ? null : years);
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

package org.towerlog.app.features.timing.pages;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.towerlog.app.escapement.history.History;
import org.towerlog.app.escapement.history.SeasonCalendar;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.timing.forward.TrackRecord;
import org.towerlog.estimates.timing.remainder.Habit;
import org.towerlog.ui.View;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Card;
import org.towerlog.ui.kit.DataTable;
import org.towerlog.ui.kit.Folded;

/** How far off the standard outlook was on this date in the site's earlier years. */
final class TrackRecordCard {
  private record Asked(SeasonKey key, LocalDate asOf, long seed) {}

  private TrackRecordCard() {}

  static Card of(Workspace workspace, SeasonOutlook season) {
    Asked asked = new Asked(season.key(), season.asOf(), season.modelling().seed());
    TrackRecord record = workspace.cache().get(asked, () -> replay(workspace, asked));
    String day = Words.day(season.asOf());
    String whose =
        season.modelling().standard()
            ? "the outlook"
            : "the standard outlook (not this site's chosen model)";
    List<View> parts =
        record.years().isEmpty()
            ? List.of()
            : List.of(new Folded("Year by year", table(record, season.key(), day)));
    return new Card("record", "Track record", text(record, whose, day), parts, List.of());
  }

  private static TrackRecord replay(Workspace workspace, Asked asked) {
    SeasonKey key = asked.key();
    SeasonCalendar calendar = new SeasonCalendar(key.site());
    LocalDate start = key.site().firstDay(key.year());
    return TrackRecord.of(
        calendar.toModel(History.passage(workspace, key.site(), key.species())).own(),
        calendar.toModel(asked.asOf().isBefore(start) ? start : asked.asOf()),
        Habit.of(key.species()),
        asked.seed());
  }

  private static String text(TrackRecord record, String whose, String day) {
    int years = record.years().size();
    if (years == 0) {
      return "There is none for %s. It needs an earlier year that was counted past that date and to the end of its run, with few gaps and a year before it."
          .formatted(day);
    }
    TrackRecord.Year worst =
        record.years().stream()
            .max(Comparator.comparingDouble(year -> Math.abs(Math.log1p(year.error()))))
            .orElseThrow();
    return ("On %s in %s, %s was typically off by %s. Its worst year was %d, when it was %s."
            + " The final count fell inside its 90%% interval in %d of the %d.")
        .formatted(
            day,
            Words.count(years, "earlier year"),
            whose,
            Words.percent(record.typicalError()),
            worst.year(),
            error(worst),
            record.held(),
            years);
  }

  private static DataTable table(TrackRecord record, SeasonKey key, String day) {
    return DataTable.of("Each year foretold from the years before it", record.years())
        .link(
            "Year",
            year -> Integer.toString(year.year()),
            year -> Urls.page(new SeasonKey(key.site(), year.year(), key.species()), "outlook"))
        .number("Outlook on " + day, year -> OutlookCards.rough(year.outlook().median()))
        .number("Final", year -> Words.fish(year.total()))
        .text("It was", year -> error(year) + (year.held() ? "" : ", outside the interval"))
        .build();
  }

  private static String error(TrackRecord.Year year) {
    if (Math.abs(year.error()) < 0.01) {
      return "within 1%";
    }
    return Words.percent(Math.abs(year.error())) + (year.error() > 0 ? " too high" : " too low");
  }
}

package org.towerlog.app.features.reports.document;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.tower.Design;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Protocol;
import org.towerlog.ui.Words;

/** How a season's hourly counts were made and expanded, for its report's methods. */
final class CountingText {
  private CountingText() {}

  static List<String> of(SiteYear report, List<Escapement> seasons) {
    Protocol protocol = report.site().in(report.year()).protocol();
    List<String> text = new ArrayList<>();
    if (seasons.stream()
        .map(Escapement::season)
        .anyMatch(season -> season.days().stream().anyMatch(season.sources()::fromCounts))) {
      text.add(counting(protocol));
      text.addAll(expansion(protocol, seasons));
    }
    if (!protocol.hours().aroundTheClock()) {
      text.add("The counting hours were " + protocol.hours().inWords() + ".");
    }
    if (protocol.uncountedShare() > 0) {
      text.add(
          "The hours never counted were taken to hold %s of each day's fish, with an SE of half that, common to all days."
              .formatted(ProtocolWords.percent(protocol.uncountedShare())));
    }
    if (protocol.dayStart() > 0) {
      text.add(
          "Each day ran from %s, and is named for the date on which it ended."
              .formatted(Words.hour(protocol.dayStart())));
    }
    return text;
  }

  private static String counting(Protocol protocol) {
    return "Fish were counted %s for %s minutes of each hour, in %s of %s hours%s, as those going upstream less those going down."
        .formatted(
            switch (protocol.gear()) {
              case TOWER -> "from the tower";
              case SONAR -> "by sonar";
              case WEIR -> "at the weir";
              case VIDEO -> "on video";
            },
            protocol.periodMinutes(),
            Words.count(protocol.shifts(), "shift"),
            protocol.hoursPerShift(),
            protocol.sections().isEmpty()
                ? ""
                : " and over the sections " + String.join(", ", protocol.sections()));
  }

  private static List<String> expansion(Protocol protocol, List<Escapement> seasons) {
    List<String> text = new ArrayList<>();
    if (protocol.asksClarity()) {
      text.add("A count was used at clarity 1 to " + protocol.usableClarity() + ".");
    }
    text.add(
        "Counts were expanded to shifts and shifts to days, with the variance from successive differences within shifts and from the spread between them (Matter and Tyers 2020, eq. 1 to 8).");
    if (protocol.fill() == Fill.TIME_OF_DAY) {
      text.add(
          "A day with missing hours was instead divided by its counted hours' share of the passage on fully counted days, in this season and earlier ones. The error of those shares, found by hiding the same hours, is common to all days.");
      return text;
    }
    text.add(
        "A shift was used when it had at least %s usable counts%s."
            .formatted(
                Design.PERIODS_NEEDED,
                protocol.hours().aroundTheClock()
                    ? ""
                    : ", or half of its counting hours if it had fewer"));
    if (seasons.stream()
        .anyMatch(season -> season.total().fishByMethod().containsKey(Method.TOWER_ONE_SHIFT))) {
      text.add(
          "A day with one complete shift took its SE from the season's mean CV, as published; that SE is usually too small.");
    }
    return text;
  }
}

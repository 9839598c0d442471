package org.towerlog.app.features.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** A day's result in at most 160 plain characters, for a satellite messenger or the radio. */
final class DailyMessage {
  static final int LONGEST = 160;

  /** What is given for each species. When the message is too long, the next is tried. */
  private enum Detail {
    ALL,
    NO_METHOD,
    NO_INTERVAL,
    TERSE
  }

  private DailyMessage() {}

  /** The seasons are those through the date. */
  static String of(Site site, LocalDate date, List<Escapement> seasons, boolean signed) {
    String head =
        site.id().toUpperCase(Locale.ROOT)
            + " "
            + Words.day(date)
            + (signed ? ": " : " unsigned: ");
    List<String> parts = new ArrayList<>();
    for (Detail detail : Detail.values()) {
      parts.clear();
      seasons.forEach(season -> parts.add(part(season, date, detail)));
      if (head.length() + String.join(" ", parts).length() <= LONGEST) {
        return head + String.join(" ", parts);
      }
    }
    String message;
    do {
      parts.remove(parts.size() - 1);
      message =
          head + String.join(" ", parts) + " +" + (seasons.size() - parts.size()) + " species";
    } while (message.length() > LONGEST);
    return message;
  }

  private static String part(Escapement season, LocalDate date, Detail detail) {
    Day day = season.season().on(date);
    Estimate estimate = day.estimate();
    StringBuilder text = new StringBuilder(Words.name(season.key().species())).append(' ');
    if (estimate == null) {
      text.append(detail == Detail.TERSE ? "none" : "no estimate");
    } else {
      text.append(Math.round(estimate.value()));
      Interval interval = season.interval(date);
      if (interval != null && detail.compareTo(Detail.NO_INTERVAL) < 0) {
        text.append(
            " (90%% %s to %s)"
                .formatted(Math.round(interval.lower()), Math.round(interval.upper())));
      }
      if (detail == Detail.ALL) {
        text.append(' ')
            .append(day.method() == Method.TOWER_ONE_SHIFT ? "1 shift" : day.method().code());
      } else if (!day.method().direct()) {
        text.append(" est");
      }
    }
    return text.append(sum(season, detail == Detail.TERSE)).append('.').toString();
  }

  private static String sum(Escapement season, boolean terse) {
    Double fish = season.verdict().fish();
    if (fish == null) {
      return "";
    }
    String floor = terse ? "min " : "at least ";
    return (terse ? " sum " : ", season ")
        + (season.verdict().atLeast() ? floor : "")
        + Math.round(fish);
  }
}

package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.ui.Words;

/** Protocols and goals as a person would say them. */
public final class ProtocolWords {
  private ProtocolWords() {}

  /** Such as "Tower, 10 minutes an hour, 3 shifts, sections left and right". */
  public static String summary(Protocol protocol) {
    List<String> parts = new ArrayList<>();
    parts.add(Words.name(protocol.gear().code()));
    parts.add(Words.count(protocol.periodMinutes(), "minute") + " an hour");
    parts.add(Words.count(protocol.shifts(), "shift"));
    if (!protocol.sections().isEmpty()) {
      parts.add("sections " + String.join(" and ", protocol.sections()));
    }
    if (protocol.asksClarity()) {
      parts.add("usable to clarity " + protocol.usableClarity());
    }
    if (!protocol.hours().aroundTheClock()) {
      parts.add("counted " + protocol.hours().inWords());
    }
    if (protocol.uncountedShare() > 0) {
      parts.add(percent(protocol.uncountedShare()) + " of fish in the uncounted hours");
    }
    if (protocol.dayStart() > 0) {
      parts.add("days from " + Words.hour(protocol.dayStart()));
    }
    if (protocol.fill() == Fill.TIME_OF_DAY) {
      parts.add("filled by time of day");
    }
    return String.join(", ", parts);
  }

  /** Each part's label and value. */
  public static Map<String, String> parts(Protocol protocol) {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("Gear", protocol.gear().code());
    words.put("Counted each hour", Words.count(protocol.periodMinutes(), "minute"));
    words.put("Shifts in a day", Integer.toString(protocol.shifts()));
    words.put(
        "Sections",
        protocol.sections().isEmpty() ? "the whole river" : String.join(", ", protocol.sections()));
    words.put("Worst usable clarity", Integer.toString(protocol.usableClarity()));
    words.put("Counting hours", protocol.hours().inWords());
    words.put("The day starts at", Words.hour(protocol.dayStart()));
    words.put(
        "Missed hours filled by",
        protocol.fill() == Fill.TIME_OF_DAY ? "time of day" : "shift means");
    words.put(
        "Share of fish in uncounted hours",
        protocol.uncountedShare() > 0 ? percent(protocol.uncountedShare()) : "not given");
    return words;
  }

  /** Each part that differs, such as "counted each hour 10 minutes (was 20 minutes)". */
  public static List<String> changes(Protocol before, Protocol after) {
    Map<String, String> was = parts(before);
    return parts(after).entrySet().stream()
        .filter(part -> !part.getValue().equals(was.get(part.getKey())))
        .map(
            part ->
                "%s %s (was %s)"
                    .formatted(
                        part.getKey().toLowerCase(Locale.ROOT),
                        part.getValue(),
                        was.get(part.getKey())))
        .toList();
  }

  public static String change(Site before, SeasonGoal goal) {
    return "%s goal %s (was %s)"
        .formatted(
            Words.name(goal.species()),
            goal(goal.goal()),
            goal(before.goals().get(goal.species())));
  }

  public static String goal(@Nullable Goal goal) {
    return goal == null ? "none" : Words.range((double) goal.lower(), (double) goal.upper());
  }

  /** An hour and section within a day's list. Where a day spans two dates, it names the date. */
  public static String slot(Protocol protocol, LocalDate date, int hour, String section) {
    String day = protocol.dayStart() == 0 ? "" : Words.day(date);
    return (day + " " + Words.hour(hour) + " " + section).strip();
  }

  /** When a day is over: "midnight", or such as "16:00". */
  public static String dayEnd(Protocol protocol) {
    return protocol.dayStart() == 0 ? "midnight" : Words.hour(protocol.dayStart());
  }

  public static String from(int year) {
    return year == Timeline.START ? "From the first season" : "From " + year + " on";
  }

  /** A share with the digits that it was given with, such as "3.75%". */
  public static String percent(double share) {
    return Words.plain(100 * share) + "%";
  }
}

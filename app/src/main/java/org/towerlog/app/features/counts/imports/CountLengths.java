package org.towerlog.app.features.counts.imports;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Mapping;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.ui.Words;

/** Reads how long each row's count lasted, from its duration or its end. */
final class CountLengths {
  private static final Heading END =
      Heading.of(
          "End",
          "End time",
          "Time end",
          "Stop",
          "Stop time",
          "Time stop",
          "Finish",
          "Finish time",
          "Time out",
          "Count end",
          "Time ended",
          "End minute");
  private static final Heading MINUTES =
      Heading.of(
          "Minutes",
          "Minutes watched",
          "Duration",
          "Duration min",
          "Duration mins",
          "Duration minutes",
          "Minutes counted",
          "Count minutes",
          "Count duration",
          "Count length",
          "Minutes sampled",
          "Sample minutes",
          "Minutes observed",
          "Minutes reviewed",
          "Min counted",
          "Time counted",
          "Time sampled",
          "Time watched",
          "Time min",
          "Effort",
          "Effort min",
          "Effort minutes",
          "Elapsed",
          "Elapsed time",
          "Mins");
  private static final Heading SECONDS =
      Heading.of(
          "Seconds", "Duration s", "Duration sec", "Duration seconds", "Seconds counted", "Secs");
  private static final Heading HOURS =
      Heading.of(
          "Hours watched",
          "Hours counted",
          "Duration h",
          "Duration hr",
          "Duration hrs",
          "Duration hours",
          "Effort hours",
          "Effort hr");
  static final List<Heading> ROLES = List.of(MINUTES, END, SECONDS, HOURS);

  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i)(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?|(\\d+(?:\\.\\d+)?)\\h*m(?:in(?:ute)?s?)?\\.?");
  private static final Pattern UNREAD =
      Pattern.compile(".*(duration|minutes|seconds|elapsed|effort|endtime|stoptime).*");

  private final Table table;
  private final @Nullable Column length;
  private final double minutesInUnit;
  private final @Nullable ClockColumn ends;
  private final boolean besideHours;
  private final @Nullable Double otherwise;

  /**
   * @param min a column of lengths under a heading that could have meant something else
   * @param besideHours whether rows name their hour beside their start, so that an end may be only
   *     a minute
   * @param otherwise the minutes of a count whose row gives none
   */
  CountLengths(Table table, @Nullable Column min, boolean besideHours, @Nullable Double otherwise) {
    Heading unit =
        Stream.of(MINUTES, SECONDS, HOURS).filter(table::has).findFirst().orElse(MINUTES);
    this.table = table;
    this.length = table.has(unit) ? table.column(unit) : min;
    this.minutesInUnit = unit.equals(SECONDS) ? 1 / 60.0 : unit.equals(HOURS) ? 60 : 1;
    this.ends = table.has(END) ? new ClockColumn(table.column(END)) : null;
    this.besideHours = besideHours;
    this.otherwise = otherwise;
    requireKnownLengths();
  }

  private void requireKnownLengths() {
    if (length == null && ends == null && otherwise == null) {
      for (Column column : table.columns()) {
        if (column.givenRole().isEmpty()
            && UNREAD.matcher(Heading.key(column.heading())).matches()) {
          throw table
              .ask()
              .columns(
                  column.label() + " may say how long each count was",
                  List.of(MINUTES, END, Heading.of(Mapping.IGNORE)));
        }
      }
    }
    if (length != null
        && minutesInUnit == 1
        && length.givenRole().isEmpty()
        && looksLikeHours(length)) {
      throw table
          .ask()
          .columns("the unit of " + length.label() + " is in doubt", List.of(HOURS, MINUTES));
    }
  }

  private static boolean looksLikeHours(Column length) {
    List<String> values =
        length.values().keySet().stream().filter(v -> !Cell.isMissing(v)).toList();
    return !Heading.key(length.heading()).contains("min")
        && !values.isEmpty()
        && values.stream().allMatch(value -> value.matches("0?[.,]\\d+|[01]([.,]0+)?"));
  }

  /**
   * The minutes, or null for the protocol's period.
   *
   * @param from the count's start, in seconds from midnight
   * @param rangeEnd its end, if the cell of its {@code start} has a range
   */
  @Nullable Double of(Row row, String half, int from, Cell start, @Nullable Integer rangeEnd) {
    if (length != null && !row.get(length).isMissing()) {
      return checked(row.get(length), length(row.get(length)));
    }
    if (ends != null && !row.get(ends.column()).isMissing()) {
      ClockColumn.Time end = ends.read(row, half);
      return checked(
          row.get(ends.column()), between(from, besideHours ? end.within(from) : end.from()));
    }
    // A range of a whole hour, such as 0700-0800 or 0700-0759, only names the hour.
    if (rangeEnd != null && Math.abs(between(from, rangeEnd) - 59.5) > 0.5) {
      return checked(start, between(from, rangeEnd));
    }
    return otherwise;
  }

  /** An end may be past midnight, or on a 12-hour clock. */
  private static double between(int from, int to) {
    return Math.floorMod(to - from, ClockColumn.DAY / 2) / 60.0;
  }

  private double length(Cell cell) {
    Matcher m = cell.isNumber() ? null : LENGTH.matcher(cell.text());
    if (m == null || !m.matches()) {
      return minutesInUnit == 1
          ? cell.decimal()
          : Math.round(cell.decimal() * minutesInUnit * 60) / 60.0;
    }
    if (m.group(4) != null) {
      return Double.parseDouble(m.group(4));
    }
    int first = Integer.parseInt(m.group(1));
    int second = Integer.parseInt(m.group(2));
    int third = m.group(3) == null ? 0 : Integer.parseInt(m.group(3));
    // No count is hours long, so 20:00 is minutes and seconds.
    return first > 1 && third == 0 ? first + second / 60.0 : 60 * first + second + third / 60.0;
  }

  private static double checked(Cell cell, double minutes) {
    if (!(minutes >= 0 && minutes <= 60)) {
      throw cell.refuse(
          "this makes a count of %s minutes, and one may be up to 60 (for a column of seconds, --map seconds=HEADING)"
              .formatted(Words.plain(minutes)));
    }
    return minutes;
  }
}

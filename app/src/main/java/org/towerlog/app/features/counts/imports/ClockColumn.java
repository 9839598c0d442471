package org.towerlog.app.features.counts.imports;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Row;

/** A column of hours or times of day, in the one way that its crew writes them. */
final class ClockColumn {
  static final int HOUR = 3_600;
  static final int DAY = 24 * HOUR;

  private static final String CLOCK = "\\d{1,4}(?::\\d\\d){0,2}\\h*(?:[ap]\\.?m\\.?)?";
  private static final Pattern RANGE =
      Pattern.compile("(?i)(" + CLOCK + ")\\h*(?:-|–|to)\\h*(" + CLOCK + ")");
  private static final Pattern ZONE =
      Pattern.compile(
          "(?<=\\d[T ]\\d\\d:\\d\\d:\\d\\d)(\\.\\d+)?(Z| [A-Z]{2,3}T| UTC|[-+]\\d\\d:?\\d\\d)$");
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,4})(?:[.,]0+)?");
  private static final Pattern MIDNIGHT = Pattern.compile("24(:?00){1,2}");

  /**
   * Seconds from midnight, up to 24:00.
   *
   * @param to the end, where the cell has a range such as 7:00-7:10
   * @param bare whether the cell is a number under 100 with no sign of being a time
   */
  record Time(int from, @Nullable Integer to, boolean bare) {
    /** Beside an hour, a bare number is a minute of it. */
    int within(int hour) {
      return bare ? hour - hour % HOUR + from / 60 : from;
    }
  }

  private final Column column;
  private final Map<String, Time> known = new HashMap<>();

  /** Whether times are written as 130 for 1:30, so that 30 is half past midnight. */
  private final boolean packed;

  ClockColumn(Column column) {
    this.column = column;
    Set<String> values = column.values().keySet();
    this.packed = 2 * values.stream().filter(v -> v.matches("\\d{3,4}")).count() >= values.size();
  }

  boolean saysUtc() {
    return column.values().keySet().stream()
        .anyMatch(time -> time.matches(".*\\d(Z| UTC|\\+00:?00)"));
  }

  Column column() {
    return column;
  }

  /**
   * @param half AM or PM from a column of its own, or empty
   */
  Time read(Row row, String half) {
    Cell cell = row.get(column);
    String text = half.isEmpty() ? cell.text() : cell.text() + " " + half;
    Time time = known.get(text);
    if (time == null) {
      time = parse(cell, ZONE.matcher(text).replaceFirst(""));
      if (known.size() < DAY / 60) {
        known.put(text, time);
      }
    }
    return time;
  }

  private Time parse(Cell cell, String text) {
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      return new Time(seconds(cell, range.group(1)), seconds(cell, range.group(2)), false);
    }
    return new Time(seconds(cell, text), null, !packed && text.matches("\\d\\d?"));
  }

  private int seconds(Cell cell, String text) {
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches() && whole.group(1).length() < 3) {
      return Integer.parseInt(whole.group(1)) * (packed ? 60 : HOUR);
    }
    String clock = whole.matches() ? whole.group(1) : text;
    return MIDNIGHT.matcher(clock).matches() ? DAY : cell.time(clock).toSecondOfDay();
  }
}

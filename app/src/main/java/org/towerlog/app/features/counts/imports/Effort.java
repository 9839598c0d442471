package org.towerlog.app.features.counts.imports;

import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;

/** Reads when each row's count began, and through {@link CountLengths} how long it lasted. */
final class Effort {
  static final Heading HOUR =
      Heading.of(
          "Hour",
          "Count hour",
          "Hr",
          "Hour of day",
          "Start hour",
          "Hour start",
          "Hour beginning",
          "Sample hour",
          "Time",
          "Count time",
          "Time of day");
  static final Heading START =
      Heading.of(
          "Start",
          "Start time",
          "Time start",
          "Begin",
          "Begin time",
          "Time in",
          "Count start",
          "Time started");
  static final Heading HOUR_ENDING = Heading.of("Hour ending", "Hour end", "End hour");
  private static final Heading MINUTE =
      Heading.of("Minute", "Start minute", "Minute start", "Start min");
  private static final Heading HALF = Heading.of("AM/PM");

  /** The minute at which a count began, or else its length. */
  private static final Heading MIN = Heading.of("Min");

  static final List<Heading> ROLES =
      Stream.concat(Stream.of(HOUR, HOUR_ENDING, MINUTE, START, HALF), CountLengths.ROLES.stream())
          .toList();

  /** A count that begins this little before its row's hour is that hour's. */
  private static final int EARLY = 15 * 60;

  /**
   * @param hour 0 to 23, or 24 for the first hour of the next day
   */
  record Span(int hour, LocalTime start, @Nullable Double minutes) {}

  private final Table table;
  private final @Nullable ClockColumn hours;
  private final @Nullable ClockColumn starts;
  private final @Nullable Column minute;
  private final boolean ending;
  private final CountLengths lengths;

  /**
   * @param otherwise the minutes of a count whose row gives none
   */
  Effort(RowLabels labels, @Nullable Double otherwise) {
    this.table = labels.table();
    ending = table.has(HOUR_ENDING) && !table.has(HOUR);
    Column hour = column(ending ? HOUR_ENDING : HOUR);
    Column start = column(START);
    if (start == null && hour != null) {
      start = timeBeside(hour);
    }
    if (hour == null && start == null) {
      start = timesInDates();
    }
    hours = hour == null ? null : new ClockColumn(hour);
    starts = start == null ? null : new ClockColumn(start);
    Column min = column(MIN);
    boolean minStarts =
        min != null && min.values().keySet().stream().anyMatch(v -> v.matches("00?"));
    minute = minStarts && !table.has(MINUTE) ? min : column(MINUTE);
    lengths =
        new CountLengths(table, minStarts ? null : min, hours != null && givesStarts(), otherwise);
    Stream.ofNullable(min).forEach(labels::reads);
    requireKnownHours();
    if (Stream.of(hours, starts).anyMatch(times -> times != null && times.saysUtc())) {
      labels.doubt(
          table.sheet().where()
              + ": its times are marked as UTC, as R marks any time, but are read as the site's own clock.");
    }
  }

  static boolean hasTimes(Table table) {
    return Stream.of(HOUR, START, HOUR_ENDING).anyMatch(table::has) || datesHaveTimes(table);
  }

  private @Nullable Column column(Heading role) {
    return table.has(role) ? table.column(role) : null;
  }

  /** Beside "Hour", a column "Time" that holds times says when the count began. */
  private @Nullable Column timeBeside(Column hour) {
    return table.columns(HOUR).stream()
        .filter(c -> c.index() != hour.index() && Heading.key(c.heading()).contains("time"))
        .filter(
            c -> c.values().keySet().stream().allMatch(v -> Cell.isMissing(v) || v.contains(":")))
        .findFirst()
        .orElse(null);
  }

  private static boolean datesHaveTimes(Table table) {
    return table.column(Headings.DATE).values().keySet().stream()
        .anyMatch(date -> date.matches(".*\\d:\\d\\d.*") && !date.matches(".*\\D0?0(:00){1,2}Z?"));
  }

  private Column timesInDates() {
    if (!datesHaveTimes(table)) {
      throw table.ask().columns("there is no column headed \"Hour\"", List.of(HOUR));
    }
    return table.column(Headings.DATE);
  }

  /**
   * Hours numbered 1 to 24 are named for their ends by some crews, and for their starts by others.
   */
  private void requireKnownHours() {
    if (hours == null || starts != null || ending || hours.column().givenRole().isPresent()) {
      return;
    }
    Set<String> values = hours.column().values().keySet();
    if (values.stream().anyMatch(v -> v.matches("24(:?00){0,2}"))
        && values.stream().noneMatch(v -> v.matches("0+(:\\d\\d)*"))) {
      throw table
          .ask()
          .columns(
              "its hours run to 24. If 1 is the hour from midnight, the column is the \"hour ending\"; if 24 is, it is the \"hour\"",
              List.of(HOUR_ENDING, HOUR));
    }
  }

  /** Whether the file says when counts began, and not only in which hour. */
  boolean givesStarts() {
    return starts != null || minute != null;
  }

  boolean isBlank(Row row) {
    return Stream.of(hours, starts).allMatch(c -> c == null || row.get(c.column()).isMissing());
  }

  Span of(Row row) {
    String half = row.get(HALF).text();
    ClockColumn own =
        starts != null && (hours == null || !row.get(starts.column()).isMissing()) ? starts : null;
    ClockColumn.Time named =
        hours == null || (own != null && row.get(hours.column()).isMissing())
            ? null
            : hour(row, hours, half);
    ClockColumn.Time time = own == null ? Objects.requireNonNull(named) : start(row, own, half);
    Cell cell = row.get(Objects.requireNonNull(own == null ? hours : own).column());
    int from =
        withMinute(row, own != null && named != null ? time.within(named.from()) : time.from());
    if (from >= ClockColumn.DAY + ClockColumn.HOUR) {
      throw cell.refuse("this must be from 0 to 23");
    }
    boolean early = named != null && Math.floorMod(named.from() - from, ClockColumn.DAY) <= EARLY;
    return new Span(
        (early && named != null ? named.from() : from) / ClockColumn.HOUR,
        LocalTime.ofSecondOfDay(from % ClockColumn.DAY),
        lengths.of(row, half, from, cell, time.to()));
  }

  private int withMinute(Row row, int from) {
    return minute == null || from % ClockColumn.HOUR != 0 || row.get(minute).isMissing()
        ? from
        : from + 60 * row.get(minute).whole(0, 59);
  }

  private ClockColumn.Time hour(Row row, ClockColumn column, String half) {
    ClockColumn.Time time = column.read(row, half);
    if (ending && time.from() == 0) {
      throw row.get(column.column()).refuse("an hour ending must be from 1 to 24");
    }
    return ending ? new ClockColumn.Time(time.from() - ClockColumn.HOUR, null, false) : time;
  }

  /** A spreadsheet leaves the time off a date at midnight. */
  private static ClockColumn.Time start(Row row, ClockColumn column, String half) {
    Cell cell = row.get(column.column());
    return column.column().is(Headings.DATE) && !cell.text().contains(":")
        ? new ClockColumn.Time(0, null, false)
        : column.read(row, half);
  }
}

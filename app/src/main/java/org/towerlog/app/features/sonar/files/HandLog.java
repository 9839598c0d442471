package org.towerlog.app.features.sonar.files;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;

/**
 * Reads a log that a crew keeps by hand, which knows a recording by its date and start alone. It
 * has a row for each fish, or a row for each recording with its fish up and down.
 */
final class HandLog {
  static final Heading STATION = Heading.of("Station", "Bank", "Sonar");
  static final Heading DATE = Headings.DATE;
  static final Heading START =
      Heading.of("Start", "Start time", "File start", "File time", "Hour", "Hr");
  static final Heading DIRECTION = Heading.of("Direction", "Dir");
  static final Heading UP = Heading.of("Up", "Upstream", "Fish up", "Up count", "Upstream count");
  private static final Heading YEAR = Headings.YEAR;
  private static final Heading MINUTE = Heading.of("Minute", "Min");
  private static final Heading END = Heading.of("End", "End time");
  private static final Heading MINUTES =
      Heading.of("Minutes", "Duration", "Duration (min)", "Minutes reviewed");
  private static final Pattern HALF =
      Pattern.compile("(?i)(first|1st|second|2nd|last)\\s*(\\d\\d)\\b.*");
  private static final int HOUR = 3600;

  private record Key(String station, LocalDateTime start) {}

  private final Table table;
  private final LogRows fish;
  private final @Nullable Integer seconds;

  /** Whether starts are written 0, 30, 100, 130, as opposed to hours from 0 to 23. */
  private final boolean withoutColons;

  HandLog(InputFile file, Hints hints, @Nullable LengthUnit unit, @Nullable Integer seconds) {
    boolean counted =
        file.sheets(hints).stream().anyMatch(sheet -> sheet.find(DATE, START, UP).isPresent());
    this.table =
        file.table(
            hints,
            Layout.of(DATE, START, counted ? UP : DIRECTION)
                .with(
                    LogRows.LENGTH,
                    LogRows.TIME,
                    LogRows.COUNT,
                    LogRows.STATUS,
                    UP,
                    LogRows.DOWN,
                    YEAR,
                    MINUTE,
                    END,
                    MINUTES,
                    STATION,
                    LogRows.OBSERVER));
    this.fish = new LogRows(table, unit);
    this.seconds = seconds;
    this.withoutColons =
        table.rows().stream()
            .map(row -> row.get(START).text())
            .anyMatch(text -> text.matches("\\d{3,4}|[3-5]\\d"));
  }

  static boolean fits(Sheet sheet) {
    return sheet.find(DATE, START, DIRECTION).isPresent()
        || sheet.find(DATE, START, UP).isPresent();
  }

  /** Whether it has what only a sonar's log has: a tower's tally may have directions too. */
  static boolean listsFish(Sheet sheet) {
    return sheet
        .find(DATE, START, DIRECTION)
        .filter(
            found ->
                found.has(LogRows.LENGTH)
                    || found.has(LogRows.STATUS)
                    || found.has(Heading.of("Frame", "Range")))
        .isPresent();
  }

  List<Found> read(String station) {
    Map<Key, List<Row>> recordings = recordings();
    Integer step = step(recordings.keySet());
    List<Found> found = new ArrayList<>();
    List<Found.Note> missing = new ArrayList<>();
    recordings.forEach(
        (key, rows) -> {
          if (rows.stream().anyMatch(fish::wasReviewed)) {
            found.add(recording(station, key, rows, step));
          } else {
            missing.add(
                new Found.Note(
                    "Recordings with no data or not reviewed, which are missing and not zero",
                    rows.get(0).where()));
          }
        });
    if (found.isEmpty()) {
      throw table.refuse("none of its recordings was reviewed");
    }
    Found first = found.get(0);
    found.set(
        0,
        new Found(
            first.recording(),
            first.path(),
            true,
            Stream.concat(first.notes().stream(), missing.stream()).toList()));
    return found;
  }

  /** The rows that have a value: one of dashes or NA alone says nothing. */
  static List<Row> filled(Table table) {
    return table.rows().stream()
        .filter(row -> !IntStream.range(0, row.width()).allMatch(i -> row.get(i).isMissing()))
        .toList();
  }

  /** A fish's row may leave the date and the start to the row above it. */
  private Map<Key, List<Row>> recordings() {
    List<Row> rows = filled(table);
    boolean onlyHours =
        rows.stream()
            .filter(row -> !row.get(START).isBlank())
            .allMatch(row -> time(row).getMinute() == 0);
    Map<Key, List<Row>> recordings = new LinkedHashMap<>();
    Key above = null;
    for (Row row : rows) {
      Key key;
      if (above != null
          && row.get(DATE).isBlank()
          && row.get(START).isBlank()
          && table.has(DIRECTION)) {
        key = above;
      } else {
        LocalTime start = time(row);
        Matcher half = half(row);
        if (onlyHours && half != null && !half.group(1).matches("(?i)first|1st")) {
          start =
              start.plusMinutes(
                  half.group(1).equalsIgnoreCase("last") ? 60 - minutes(half) : minutes(half));
        }
        boolean sameDay =
            above != null
                && row.get(DATE).isBlank()
                && !start.isBefore(above.start().toLocalTime());
        LocalDate date = above != null && sameDay ? above.start().toLocalDate() : date(row);
        key =
            new Key(
                row.get(STATION).isMissing() ? "" : row.get(STATION).text(), date.atTime(start));
      }
      recordings.computeIfAbsent(key, k -> new ArrayList<>()).add(row);
      above = key;
    }
    return recordings;
  }

  /** A Year column outranks the year that a spreadsheet put into the date. */
  private static LocalDate date(Row row) {
    return row.get(YEAR).isMissing()
        ? row.get(DATE).date()
        : row.get(DATE).dateIn(row.get(YEAR).whole(1900, 2200));
  }

  private LocalTime time(Row row) {
    Cell cell = row.get(START);
    LocalTime time;
    if (!cell.text().matches("\\d{1,4}")) {
      time = cell.time().withNano(0);
    } else if (withoutColons) {
      int digits = cell.whole(0, 2359);
      if (digits % 100 > 59) {
        throw cell.refuse("this is not a time of day. Write it as 1:30 or 130");
      }
      time = LocalTime.of(digits / 100, digits % 100);
    } else {
      time = LocalTime.of(cell.whole(0, 23), 0);
    }
    return !table.has(MINUTE) ? time : time.withMinute(row.get(MINUTE).whole(0, 59));
  }

  /** The row's "First 30" or "Second 30", if it has one. */
  private @Nullable Matcher half(Row row) {
    return table.columns(LogRows.STATUS).stream()
        .map(column -> HALF.matcher(row.get(column).text()))
        .filter(half -> half.matches() && minutes(half) > 0 && minutes(half) <= 30)
        .findFirst()
        .orElse(null);
  }

  private static int minutes(Matcher half) {
    return Integer.parseInt(half.group(2));
  }

  /** The usual seconds from one start to the next, if recordings follow on within the hour. */
  private static @Nullable Integer step(Set<Key> recordings) {
    List<LocalDateTime> starts = recordings.stream().map(Key::start).distinct().sorted().toList();
    return IntStream.range(1, starts.size())
        .mapToObj(i -> Duration.between(starts.get(i - 1), starts.get(i)).toSeconds())
        .filter(gap -> gap < HOUR && gap >= 300 && HOUR % gap == 0)
        .collect(Collectors.groupingBy(Long::intValue, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private Found recording(String station, Key key, List<Row> rows, @Nullable Integer step) {
    List<Found.Note> notes = new ArrayList<>();
    Integer length = length(rows.get(0), key.start().toLocalTime(), step, notes);
    Row partial = rows.stream().filter(fish::isPartial).findFirst().orElse(null);
    if (partial != null
        && rows.get(0).get(MINUTES).isMissing()
        && rows.get(0).get(END).isMissing()) {
      notes.add(
          new Found.Note(
              "Recordings that were not whole, whose fish are kept but not expanded",
              partial.where()));
      length = null;
    }
    List<Mark> marks = fish.marks(rows, key.start().toLocalTime(), length, notes);
    try {
      return new Found(
          new SonarRecording(
              station,
              key.start().toLocalDate(),
              key.start().toLocalTime(),
              null,
              length,
              marks,
              table.sheet().file(),
              fish.reviewer(rows, notes),
              null),
          key.station(),
          true,
          notes);
    } catch (Refused e) {
      throw rows.get(0).refuse(String.valueOf(e.getMessage()));
    }
  }

  /** In seconds: from the row if it says, else from the user, else from the step between starts. */
  private @Nullable Integer length(
      Row row, LocalTime start, @Nullable Integer step, List<Found.Note> notes) {
    Cell minutes = row.get(MINUTES);
    if (!minutes.isMissing()) {
      return minutes.isNumber()
          ? (int) Math.round(60 * minutes.decimal())
          : minutes.time().toSecondOfDay();
    }
    if (!row.get(END).isMissing()) {
      LocalTime end = row.get(END).time();
      return Math.floorMod(end.toSecondOfDay() - start.toSecondOfDay(), 12 * HOUR)
          + (end.getSecond() == 59 ? 1 : 0);
    }
    Matcher half = half(row);
    if (half != null || seconds != null) {
      return half == null ? seconds : Integer.valueOf(60 * minutes(half));
    }
    if (step == null) {
      throw new Question(
          table.sheet().where()
              + " does not say how long its recordings ran. Give their length (--minutes N).",
          "minutes",
          "How many minutes did each recording run?",
          List.of());
    }
    notes.add(
        new Found.Note(
            "Recordings taken to run "
                + step / 60
                + " minutes, from one start to the next, unless you give their length (--minutes N)",
            row.where()));
    return step;
  }
}

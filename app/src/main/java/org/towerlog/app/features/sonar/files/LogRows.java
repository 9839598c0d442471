package org.towerlog.app.features.sonar.files;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;

/** What the rows of a hand-kept log say of their fish, and of whether anyone looked. */
final class LogRows {
  static final Heading LENGTH =
      Heading.of(
          "Length",
          "Length (cm)",
          "L (cm)",
          "Length (mm)",
          "Length (m)",
          "Fish length",
          "Size",
          "Size (cm)");
  static final Heading STATUS =
      Heading.of("Status", "Data Reviewed", "Data Recorded", "Reviewed", "Recorded");
  static final Heading TIME = Heading.of("Time", "Fish time");
  static final Heading DOWN =
      Heading.of("Down", "Downstream", "Fish down", "Down count", "Downstream count");
  static final Heading COUNT = Heading.of("Count", "N", "Number", "Number of fish");
  private static final Heading SPECIES = Headings.SPECIES;
  static final Heading OBSERVER = Heading.of("Observer", "Reviewer", "Initials", "Technician");
  private static final Heading NOTE = Headings.NOTE;
  private static final Pattern NO_FISH = Pattern.compile("nofish.*|none");
  private static final Pattern NOT_SEEN =
      Pattern.compile("no|n|false|nodata|nofile|missing|(not|un)(yet)?(reviewed|recorded|read)");
  private static final Pattern WHOLE =
      Pattern.compile(
          "|full.*|complete|all|yes|y|x|true|ok|good|done|reviewed|recorded|nofish|(first|1st|second|2nd|last)\\d\\d.*");

  private final Table table;
  private final LengthUnit unit;

  LogRows(Table table, @Nullable LengthUnit given) {
    this.table = table;
    this.unit = LengthUnit.of(table, LENGTH, given);
  }

  /** Whether the row has a fish or a zero. A row that says neither is missing. */
  boolean wasReviewed(Row row) {
    if (!table.has(HandLog.DIRECTION)) {
      return !isWordOrMissing(row.get(HandLog.UP)) || says(row.get(HandLog.UP), NO_FISH);
    }
    return isFish(row)
        || (statuses(row).noneMatch(cell -> says(cell, NOT_SEEN))
            && (row.get(COUNT).text().equals("0")
                || Stream.concat(
                        statuses(row),
                        Stream.of(TIME, HandLog.DIRECTION, LENGTH, SPECIES).map(row::get))
                    .anyMatch(cell -> says(cell, NO_FISH))
                || Heading.key(row.get(NOTE).text()).startsWith("nofish")));
  }

  /** Whether a status such as "Partial" or "Poor image" leaves the effort unknown. */
  boolean isPartial(Row row) {
    return statuses(row).anyMatch(cell -> !cell.isMissing() && !says(cell, WHOLE));
  }

  private Stream<Cell> statuses(Row row) {
    return table.columns(STATUS).stream().map(row::get);
  }

  private static boolean says(Cell cell, Pattern words) {
    return words.matcher(Heading.key(cell.text())).matches();
  }

  private static boolean isWordOrMissing(Cell cell) {
    return cell.isMissing() || says(cell, NO_FISH) || says(cell, NOT_SEEN);
  }

  private static boolean isFish(Row row) {
    return !row.get(COUNT).text().equals("0")
        && (!isWordOrMissing(row.get(HandLog.DIRECTION))
            || (row.get(LENGTH).isNumber() && row.get(LENGTH).decimal() > 0));
  }

  /** The fish of one recording's rows. */
  List<Mark> marks(
      List<Row> rows, LocalTime start, @Nullable Integer seconds, List<Found.Note> notes) {
    if (table.has(HandLog.DIRECTION)) {
      return rows.stream()
          .filter(LogRows::isFish)
          .map(row -> mark(row, start, seconds, notes))
          .toList();
    }
    List<Row> reviewed = rows.stream().filter(this::wasReviewed).toList();
    List<Mark> marks = counted(reviewed.get(0));
    for (Row again : reviewed.subList(1, reviewed.size())) {
      if (!counted(again).equals(marks)) {
        throw again.refuse(
            "row " + reviewed.get(0).number() + " has the same start, with different fish");
      }
      notes.add(
          new Found.Note("Rows that are in the table twice, merged as true copies", again.where()));
    }
    return marks;
  }

  /** Fish that were only counted have no time and no length. */
  private static List<Mark> counted(Row row) {
    List<Mark> marks = new ArrayList<>();
    for (Mark.Way way : List.of(Mark.Way.UP, Mark.Way.DOWN)) {
      Cell cell = row.get(way == Mark.Way.UP ? HandLog.UP : DOWN);
      int left =
          isWordOrMissing(cell)
              ? 0
              : Math.abs(
                  cell.whole(
                      way == Mark.Way.UP ? 0 : -SonarRecording.MOST_FISH,
                      SonarRecording.MOST_FISH));
      for (; left > 0; left -= Mark.MOST_REPEATS) {
        marks.add(new Mark(null, 0, way, Math.min(left, Mark.MOST_REPEATS)));
      }
    }
    return marks;
  }

  private Mark mark(Row row, LocalTime start, @Nullable Integer seconds, List<Found.Note> notes) {
    Cell way = row.get(HandLog.DIRECTION);
    Mark.Way direction = isWordOrMissing(way) ? Mark.Way.UNKNOWN : Spelling.direction(way.text());
    if (direction == null) {
      Column column = table.column(HandLog.DIRECTION);
      List<String> codes =
          table.rows().stream()
              .map(other -> other.get(column))
              .filter(cell -> !isWordOrMissing(cell))
              .map(Cell::text)
              .filter(text -> Spelling.direction(text) == null)
              .distinct()
              .toList();
      throw table.ask().codes(column, codes, List.of("up", "down", "unknown"));
    }
    Cell length = row.get(LENGTH);
    int mm = isWordOrMissing(length) ? 0 : unit.toMm(length.decimal());
    if (mm < 0 || mm > Mark.LONGEST_MM) {
      throw length.refuse("this is not a fish's length");
    }
    Cell species = row.get(SPECIES);
    if (!species.isMissing() && !species.text().matches("(?i)unk(nown)?|salmon|\\?+")) {
      notes.add(
          new Found.Note(
              "Rows marked \""
                  + species.text()
                  + "\" under Species, which count like any other fish unless you leave them out (--only)",
              row.where(),
              true));
    }
    int count = row.get(COUNT).isMissing() ? 1 : row.get(COUNT).whole(1, Mark.MOST_REPEATS);
    return new Mark(time(row.get(TIME), start, seconds, notes), mm, direction, count);
  }

  /** A slip in a fish's time must not lose the fish, nor move it out of its recording. */
  private static @Nullable LocalTime time(
      Cell cell, LocalTime start, @Nullable Integer seconds, List<Found.Note> notes) {
    if (isWordOrMissing(cell)) {
      return null;
    }
    try {
      LocalTime time = cell.time().withNano(0);
      if (Math.floorMod(
              time.toSecondOfDay() - start.toSecondOfDay(), SonarRecording.LONGEST_SECONDS)
          <= (seconds == null ? 3600 : seconds)) {
        return time;
      }
      notes.add(
          new Found.Note(
              "Fish timed outside their recording, counted in it without a time", cell.describe()));
    } catch (Refused e) {
      notes.add(
          new Found.Note("Fish whose time cannot be read, counted without one", cell.describe()));
    }
    return null;
  }

  /** Who reviewed the recording. Two who both list its fish may have listed the same ones. */
  @Nullable String reviewer(List<Row> rows, List<Found.Note> notes) {
    List<String> names =
        rows.stream()
            .map(row -> row.get(OBSERVER))
            .filter(cell -> !cell.isMissing())
            .map(cell -> cell.text().toUpperCase(Locale.ROOT))
            .distinct()
            .toList();
    if (names.size() > 1 && table.has(HandLog.DIRECTION)) {
      notes.add(
          new Found.Note(
              "Recordings with rows by two observers, whose fish are added up unless you take one observer's (--only)",
              rows.get(0).where(),
              true));
    }
    return rows.stream()
        .map(row -> row.get(OBSERVER))
        .filter(cell -> !cell.isMissing())
        .map(Cell::text)
        .findFirst()
        .orElse(null);
  }
}

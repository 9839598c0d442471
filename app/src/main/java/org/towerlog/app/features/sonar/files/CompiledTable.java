package org.towerlog.app.features.sonar.files;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.Mark;
import org.towerlog.ui.Words;

/**
 * Reads the agency's compiled table: a row for each fish, or one row of NA for a recording with
 * none.
 */
final class CompiledTable {
  private static final Heading FILE = Heading.of("FileName", "Path");
  private static final Heading START = Heading.of("StartTime", "Start");
  private static final Heading END = Heading.of("EndTime", "End");
  private static final Heading DATE = Heading.of("Date", "Date.1", "Date1", "Date2");
  private static final Heading DIRECTION = Heading.of("Dir", "Direction");
  private static final Heading LENGTH = Heading.of("Length", "L(cm)", "Length (cm)");
  private static final Heading TIME = Heading.of("Time");
  private static final Heading FRAME = Heading.of("Frame#");
  private static final Heading RUNNING_TOTAL = Heading.of("Total");
  private static final Heading REPEATS = Heading.of("N");

  private final Table table;
  private final List<Column> dates;
  private final LengthUnit unit;
  private final @Nullable Integer seconds;

  CompiledTable(
      InputFile file, Hints hints, @Nullable LengthUnit given, @Nullable Integer seconds) {
    table =
        file.table(
            hints,
            Layout.of(FILE, START, END, DIRECTION, LENGTH, TIME)
                .with(DATE, REPEATS, HandLog.STATION));
    dates = table.columns(DATE);
    unit = LengthUnit.of(table, LENGTH, given);
    this.seconds = seconds;
  }

  static boolean namesFiles(Sheet sheet) {
    return sheet.find(FILE).isPresent();
  }

  static boolean fits(Sheet sheet) {
    return sheet.find(FILE, START, END, DIRECTION, LENGTH, TIME).isPresent();
  }

  List<Found> read(String station) {
    record Key(String path, @Nullable LocalDate date, @Nullable LocalTime start) {}
    Map<Key, List<Row>> recordings = new LinkedHashMap<>();
    for (Row row : HandLog.filled(table)) {
      if (row.get(FILE).isMissing()) {
        throw row.get(FILE).refuse("every row needs the name of its recording");
      }
      ExportName name = ExportName.of(row.get(FILE).text());
      LocalTime start = Optional.ofNullable(time(row.get(START))).orElse(name.time());
      // A fish's date may be the day after its recording's, so a dated name alone tells them apart.
      LocalDate date = name.date() == null ? date(row, name, start) : null;
      recordings
          .computeIfAbsent(new Key(path(row), date, start), key -> new ArrayList<>())
          .add(row);
    }
    List<Found> found = new ArrayList<>();
    recordings.forEach((key, rows) -> found.add(recording(station, key.path(), key.start(), rows)));
    return found;
  }

  /** A column of banks or stations tells recordings apart as a folder does. */
  private static String path(Row row) {
    Cell station = row.get(HandLog.STATION);
    return (station.isMissing() ? "" : station.text() + "/") + row.get(FILE).text();
  }

  private Found recording(String station, String path, @Nullable LocalTime start, List<Row> rows) {
    Draft draft = new Draft(ExportName.of(path));
    draft.inTable = true;
    draft.start = start;
    draft.date = date(rows.get(0), draft.name, start);
    draft.end = time(rows.get(0).get(END));
    draft.seconds = seconds;
    Set<List<Object>> numbered = new HashSet<>();
    int copies = 0;
    for (Row row : rows) {
      if (row.get(DIRECTION).isMissing()
          && row.get(LENGTH).isMissing()
          && row.get(TIME).isMissing()) {
        continue;
      }
      Mark mark = mark(row);
      Cell number = row.get(RUNNING_TOTAL);
      Cell frame = row.get(FRAME);
      if (number.isNumber()
          && frame.isNumber()
          && !numbered.add(List.of(number.text(), frame.text(), mark))) {
        copies++;
      } else {
        draft.add(mark, frame.isNumber() ? (int) frame.decimal() : null);
      }
    }
    if (copies > 0) {
      draft.notes.add(
          new Found.Note(
              "Recordings whose rows are in the table twice, merged as true copies",
              ": " + Words.count(copies, "row")));
    }
    try {
      return draft.finish(station, path);
    } catch (Refused e) {
      throw rows.get(0).refuse(e.getMessage() + "");
    }
  }

  private Mark mark(Row row) {
    Cell way = row.get(DIRECTION);
    Mark.Way direction = way.isMissing() ? Mark.Way.UNKNOWN : Spelling.direction(way.text());
    if (direction == null) {
      throw way.refuse("this must be Up, Down or ??");
    }
    int mm = unit.toMm(length(row));
    if (mm < 0 || mm > Mark.LONGEST_MM) {
      throw row.get(LENGTH).refuse("this is not a fish's length");
    }
    int count =
        row.get(REPEATS).isMissing()
            ? 1
            : Math.max(1, row.get(REPEATS).whole(0, Mark.MOST_REPEATS));
    return new Mark(time(row.get(TIME)), mm, direction, count);
  }

  private static double length(Row row) {
    Cell length = row.get(LENGTH);
    return length.isMissing() || Spelling.noNumber(length.text()) ? 0 : length.decimal();
  }

  /** The recording's date: from the first Date column, else from the fish's, else from its name. */
  private @Nullable LocalDate date(Row row, ExportName name, @Nullable LocalTime start) {
    for (int i = 0; i < dates.size(); i++) {
      Cell cell = row.get(dates.get(i));
      if (!cell.isMissing()) {
        LocalDate date = date(cell, name.date());
        LocalTime time = time(row.get(TIME));
        boolean pastMidnight =
            start != null && time != null && start.getHour() - time.getHour() > 12;
        return pastMidnight && (i > 0 || dates.size() == 1) && !date.equals(name.date())
            ? date.minusDays(1)
            : date;
      }
    }
    return name.date();
  }

  /** Where the cell could be read day first or month first, the recording's name settles it. */
  private static LocalDate date(Cell cell, @Nullable LocalDate named) {
    try {
      return named == null ? cell.date() : cell.date(named.getYear());
    } catch (Refused doubt) {
      if (named == null || !cell.isDate()) {
        throw doubt;
      }
      return named;
    }
  }

  private static @Nullable LocalTime time(Cell cell) {
    return cell.isMissing() || cell.text().matches("(?i)(NA:?)+") ? null : cell.time().withNano(0);
  }
}

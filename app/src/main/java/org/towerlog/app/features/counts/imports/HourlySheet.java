package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.features.counts.CountsReport;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Require;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;

/** A sheet with a row an hour, such as {@link CountsReport} writes. A blank count is not a zero. */
public final class HourlySheet {
  private static final Heading HOUR = Heading.of("Hour", "Time", "Hr", "Start time");
  private static final Heading YEAR = Heading.of("Year");
  private static final Heading SITE = Heading.of("Site", "Location", "River");
  private static final Heading SECTION = Heading.of("Section", "Bank");
  private static final Heading OBSERVER = Heading.of("Observer", "Initials", "Technician");
  private static final Heading CLARITY = Heading.of("Clarity", "Water clarity", "Visibility");
  private static final Heading MINUTES = Heading.of("Minutes", "Minutes watched");
  private static final Heading NOTE = Heading.of("Note", "Notes", "Comments", "Comment");
  private static final Heading MISSED = Heading.of("Missed");
  private static final List<Heading> KNOWN =
      List.of(CountCells.DATE, HOUR, YEAR, SITE, SECTION, OBSERVER, CLARITY, MINUTES, NOTE, MISSED);
  private static final Pattern FILLED_IN =
      Pattern.compile("(?i)interpolat|extrapolat|estimated|averaged");

  private final CountImport into;
  private final Table table;
  private final List<FishColumn> columns;
  private final @Nullable Integer year;

  private HourlySheet(CountImport into, Table table, List<String> named, @Nullable Integer year) {
    this.into = into;
    this.table = table;
    this.columns = FishColumn.find(table, into.site(), named);
    this.year = year;
  }

  /**
   * Reads the sheet.
   *
   * @param year for dates that have none; rows of other years are then left out
   * @param named the columns that hold fish, where their headings do not say
   */
  static Import read(
      CountImport into, InputFile file, Hints hints, @Nullable Integer year, List<String> named) {
    Require.between("year", year, 1900, 2200);
    into.from(file, null, null);
    new HourlySheet(into, file.table(hints, CountCells.DATE, HOUR), named, year).readRows();
    return into;
  }

  private void readRows() {
    columns.forEach(column -> into.covers(column.species()));
    int taken = 0;
    List<Row> rows = ownRows();
    for (Row row : rows) {
      LocalDate date = date(row);
      if (year == null || into.site().seasonOf(date) == year) {
        read(row, date);
        taken++;
      }
    }
    if (taken == 0 && !rows.isEmpty()) {
      throw table.refuse("none of its rows is from " + year);
    }
    if (taken < rows.size()) {
      into.fact(
          "Left out, as not from " + year + ": " + Words.count(rows.size() - taken, "row") + ".");
    }
    List<String> unread =
        table.columns().stream()
            .filter(
                c ->
                    !c.heading().isBlank()
                        && columns.stream().noneMatch(fish -> fish.column().index() == c.index()))
            .map(Column::heading)
            .filter(heading -> KNOWN.stream().noneMatch(known -> known.matches(heading)))
            .toList();
    if (!unread.isEmpty()) {
      into.fact("Columns not read: " + String.join(", ", unread) + ".");
    }
  }

  /** The rows that hold an hour. Of a sheet with several rivers, only this site's. */
  private List<Row> ownRows() {
    List<Row> rows =
        table.rows().stream()
            .filter(row -> !CountCells.isTotal(row, into) && !isFiller(row))
            .toList();
    if (rows.stream()
            .map(row -> Heading.key(row.get(SITE).text()))
            .filter(s -> !s.isEmpty())
            .distinct()
            .count()
        < 2) {
      return rows;
    }
    Heading ours = Heading.of(into.site().id(), into.site().name());
    List<Row> own = rows.stream().filter(row -> ours.matches(row.get(SITE).text())).toList();
    if (own.isEmpty()) {
      throw table.refuse("it holds several sites, and none is called " + into.site().id());
    }
    into.fact(
        "Left out, as from other sites: " + Words.count(rows.size() - own.size(), "row") + ".");
    return own;
  }

  /** A row with no hour and no fish, such as one that holds only a formula's leftovers. */
  private boolean isFiller(Row row) {
    return row.get(HOUR).isBlank() && columns.stream().allMatch(c -> row.get(c.column()).isBlank());
  }

  private LocalDate date(Row row) {
    Cell cell = row.get(CountCells.DATE);
    if (!row.get(YEAR).isBlank()) {
      return CountCells.dateIn(row.get(YEAR).whole(1900, 2200), cell, into);
    }
    if (cell.isDate() && !cell.hasYear() && year == null) {
      throw cell.refuse("the date has no year; give the year (--year)");
    }
    return year == null || cell.hasYear() ? cell.date() : CountCells.dateIn(year, cell, into);
  }

  private void read(Row row, LocalDate date) {
    int hour = row.get(HOUR).hour();
    Rating rating = Rating.read(row.get(CLARITY), into);
    Double minutes = row.get(MINUTES).decimalOrNull();
    String note = row.get(NOTE).text();
    String missed =
        row.get(MISSED).isBlank() && rating.noCount() ? Rating.NO_COUNT : row.get(MISSED).text();
    if (FILLED_IN.matcher(note).find()) {
      into.oddity(
          "A comment says that the hour was filled in by hand: used as a count, with the comment",
          row.where());
    }
    fishBySection(row)
        .forEach(
            (section, fish) -> {
              if (fish.isEmpty() && missed.isEmpty() && rating.clarity() == null) {
                into.oddity("An hour with no count: left missing", row.where());
                return;
              }
              if (missed.isEmpty()
                  && rating.usable(into.site().protocol())
                  && columns.stream()
                      .anyMatch(c -> isFor(c, section) && !fish.containsKey(c.species()))) {
                into.oddity(
                    "A blank count under usable clarity: left missing, not read as 0", row.where());
              }
              String observer = row.get(OBSERVER).text();
              into.add(
                  row,
                  () ->
                      new Count(
                          date,
                          hour,
                          CountEntry.section(into.site(), section),
                          observer,
                          rating.clarity(),
                          minutes,
                          fish,
                          note,
                          missed));
            });
  }

  private static boolean isFor(FishColumn column, String section) {
    return column.section() == null || column.section().equals(section);
  }

  private Map<String, Map<String, Passage>> fishBySection(Row row) {
    Map<String, Map<String, Passage>> sections = new TreeMap<>();
    List<FishColumn> upFirst =
        columns.stream().sorted(Comparator.comparing(FishColumn::direction)).toList();
    for (FishColumn column : upFirst) {
      String section = Objects.requireNonNullElse(column.section(), row.get(SECTION).text());
      Map<String, Passage> fish = sections.computeIfAbsent(section, s -> new TreeMap<>());
      Cell cell = row.get(column.column());
      if (CountCells.empty(cell, into)) {
        continue;
      }
      Passage passage = column.read(cell);
      if (column.direction() == FishColumn.Direction.DOWN && !fish.containsKey(column.species())) {
        if (passage.down() > 0) {
          throw cell.refuse("fish went down, but the count of those that went up is missing");
        }
      } else {
        fish.merge(column.species(), passage, (up, down) -> new Passage(up.up(), down.down()));
      }
    }
    return sections;
  }
}

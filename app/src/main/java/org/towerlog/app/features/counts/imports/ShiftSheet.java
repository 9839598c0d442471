package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.labels.RowDates;
import org.towerlog.app.platform.imports.labels.RowLabels;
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
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** One tower sheet: a row for each shift, and a column for each of its periods. */
final class ShiftSheet {
  static final Heading SHIFT = Heading.of("Shift");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi");

  /** One period's cell, with its row. */
  record Period(Row row, Cell cell) {}

  private ShiftSheet() {}

  /**
   * The table that holds a species or the clarity. In a workbook it is the tab named for it.
   *
   * @param subject a species, or "clarity"
   */
  static Table find(InputFile file, Hints hints, Site site, String subject) {
    List<Table> tables = file.tables(hints, headings(site));
    if (tables.size() == 1 && !namedForAnother(tables.get(0), site, subject)) {
      return tables.get(0);
    }
    List<Table> named = tabsFor(tables, site, subject);
    if (named.size() != 1) {
      throw new Refused(
          "%s: cannot tell which tab holds %s. Exactly one tab's name must say so; the tabs are %s."
              .formatted(file.name(), subject, tables.stream().map(t -> t.sheet().tab()).toList()));
    }
    return named.get(0);
  }

  /** Whether a workbook has a tab named for the subject. */
  static boolean hasTab(InputFile file, Hints hints, Site site, String subject) {
    return !tabsFor(file.tables(hints, headings(site)), site, subject).isEmpty();
  }

  private static boolean namedForAnother(Table table, Site site, String subject) {
    return !tabSays(table, subject)
        && Stream.concat(site.species().stream(), Stream.of("clarity"))
            .anyMatch(other -> tabSays(table, other));
  }

  private static List<Table> tabsFor(List<Table> tables, Site site, String subject) {
    List<Table> named = tables.stream().filter(table -> tabSays(table, subject)).toList();
    List<Table> ours = named.stream().filter(table -> tabSays(table, site.id())).toList();
    return ours.isEmpty() ? named : ours;
  }

  private static boolean tabSays(Table table, String word) {
    String tab = Heading.key(table.sheet().tab());
    return tab.contains(Heading.key(word)) || (word.equals("chinook") && tab.contains("king"));
  }

  static Heading[] headings(Site site) {
    Stream<Heading> periods =
        IntStream.rangeClosed(1, site.protocol().hoursPerShift()).mapToObj(ShiftSheet::period);
    return Stream.concat(Stream.of(Headings.DATE, SHIFT), periods).toArray(Heading[]::new);
  }

  private static Heading period(int number) {
    return Heading.of("Period " + number, "" + number, "P" + number, "X" + number, number + ".0");
  }

  /** Of a sheet that has columns for them, the rows of the species, the river and the year. */
  private static Table ownRows(Table all, String subject, int year, CountImport into) {
    Layout layout =
        Layout.of(headings(into.site()))
            .with(Headings.SPECIES, Headings.RIVER, Headings.NOTE)
            .with(RowDates.PARTS);
    RowLabels labels = new RowLabels(all, layout, into.found());
    if (into.site().species().contains(subject)) {
      labels.species(into.site(), List.of(subject));
    }
    labels.river(into.site(), true);
    labels.unread().check();
    Table table = labels.table();
    Table own =
        table.where(
            row ->
                table.splitsDates()
                    || row.get(Headings.YEAR).isMissing()
                    || row.get(Headings.YEAR).whole() == year);
    if (own.rows().isEmpty() && !table.rows().isEmpty()) {
      throw table.refuse("none of its rows is from " + year);
    }
    if (own.rows().size() < table.rows().size()) {
      into.fact(
          "Left out, as not from %d: %s."
              .formatted(year, Words.count(table.rows().size() - own.rows().size(), "row")));
    }
    return own;
  }

  /** One period is enough, so that a sheet with too few is refused for that. */
  static boolean fits(Sheet sheet) {
    return sheet.find(Headings.DATE, SHIFT, period(1)).isPresent();
  }

  /** The cells that hold something, by the hour that they stand for. */
  static Map<LocalDateTime, Period> read(Table all, String subject, int year, CountImport into) {
    Table table = ownRows(all, subject, year, into);
    int each = into.site().protocol().hoursPerShift();
    if (table.has(period(each + 1))) {
      throw table.refuse(
          "it has more than " + each + " periods a shift, which is what the site's settings say");
    }
    Map<LocalDateTime, Period> periods = new HashMap<>();
    Set<LocalDateTime> filled = new HashSet<>();
    LocalDateTime previous = null;
    for (Row row : table.rows()) {
      List<Cell> cells = IntStream.rangeClosed(1, each).mapToObj(p -> row.get(period(p))).toList();
      boolean blank = cells.stream().allMatch(Cell::isBlank);
      if (blank && !row.get(Headings.DATE).isDate()) {
        continue;
      }
      LocalDateTime start = start(row, previous, year, into);
      previous = start;
      if (!blank && !filled.add(start)) {
        throw row.refuse("this day and shift are in the sheet twice");
      }
      for (int p = 0; p < each; p++) {
        if (!CountCells.empty(cells.get(p), into.found())) {
          periods.put(start.plusHours(p), new Period(row, cells.get(p)));
        }
      }
    }
    return periods;
  }

  /** A day's later shifts may leave the day blank, as merged cells do. */
  private static LocalDateTime start(
      Row row, @Nullable LocalDateTime previous, int year, CountImport into) {
    Protocol protocol = into.site().protocol();
    int roman = ROMAN.subList(0, protocol.shifts()).indexOf(Heading.key(row.get(SHIFT).text()));
    int place =
        protocol.hoursPerShift()
            * (roman >= 0 ? roman : row.get(SHIFT).whole(1, protocol.shifts()) - 1);
    Cell day = row.get(Headings.DATE);
    LocalDate date =
        day.isBlank() && previous != null && place > protocol.placeOf(previous.getHour())
            ? into.site().dayOf(previous)
            : RowDates.in(year, day, into.site(), into.found());
    return into.site().startOf(date).plusHours(place);
  }
}

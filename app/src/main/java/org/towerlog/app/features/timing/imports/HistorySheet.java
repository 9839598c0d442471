package org.towerlog.app.features.timing.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.ui.Words;

/**
 * Reads daily estimates of past seasons, in either of two layouts: the agency's, with a row for
 * each day of the calendar and the years side by side, or a plain list with a row for each date.
 */
public final class HistorySheet {
  private static final Heading DATE = Heading.of("Date", "Day");
  private static final Heading FISH = Heading.of("Estimate", "Daily", "Fish", "Count");
  private static final Heading METHOD = Heading.of("Method", "Source", "Code", "Cum", "Cumulative");
  private static final Heading YEAR = Heading.of("Year");
  private static final Heading IN_PROGRESS = Heading.of("in_progress");
  private static final Pattern A_YEAR = Pattern.compile("(19|20|21)\\d\\d(\\.0+)?");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand|season|sub)\\s*)?(totals?|sum|mean|average|notes?)\\b.*");

  private final Site site;
  private final LocalDate today;
  private final SortedMap<Integer, Map<LocalDate, DailyHistory.PastDay>> years = new TreeMap<>();
  private final List<Consumer<Summary>> oddities = new ArrayList<>();

  private HistorySheet(Site site, LocalDate today) {
    this.site = site;
    this.today = today;
  }

  /** Reads the whole file, or refuses it. */
  public static HistorySheet read(
      InputFile file, Hints hints, Site site, String species, LocalDate today) {
    HistorySheet sheet = new HistorySheet(site, today);
    Table table = file.table(hints, DATE);
    Row yearRow = yearRow(table);
    if (yearRow == null) {
      sheet.readList(table, table.has(FISH) ? FISH : Heading.of(species));
    } else {
      sheet.readSideBySide(table, yearRow);
    }
    if (sheet.years.isEmpty()) {
      throw table.refuse("there is no daily estimate in it");
    }
    sheet.checkTitles(table, species);

    return sheet;
  }

  /** A record for each year that has any day. */
  public List<DailyHistory> years(String species) {
    return years.entrySet().stream()
        .map(year -> new DailyHistory(year.getKey(), species, year.getValue()))
        .toList();
  }

  void tellOddities(Summary summary) {
    oddities.forEach(oddity -> oddity.accept(summary));
  }

  /** The nearest row, from the headings up, that holds years; null in a plain list. */
  private static @Nullable Row yearRow(Table table) {
    List<Row> rows = new ArrayList<>(table.titleRows());
    rows.add(table.headingRow());
    Collections.reverse(rows);
    boolean list =
        table.has(YEAR)
            || (table.columns(FISH).size() == 1
                && table.rows().stream().anyMatch(row -> row.get(DATE).hasYear()));
    return list
        ? null
        : rows.stream()
            .filter(row -> row.cells().stream().anyMatch(HistorySheet::isYear))
            .findFirst()
            .orElse(null);
  }

  private static boolean isYear(Cell cell) {
    return A_YEAR.matcher(cell.text()).matches();
  }

  private void readList(Table table, Heading fish) {
    if (table.columns(fish).isEmpty() || table.columns(Heading.of("Daily")).size() > 1) {
      throw table
          .headingRow()
          .refuse(
              "daily history needs a row of years above the headings, or one column headed \"Estimate\"");
    }
    List<Row> rows =
        dated(table).stream()
            .filter(row -> !row.get(IN_PROGRESS).text().equalsIgnoreCase("true"))
            .toList();
    Function<Row, LocalDate> date =
        row ->
            table.has(YEAR)
                ? site.dateIn(row.get(YEAR).whole(1900, 2199), row.get(DATE).monthDay())
                : row.get(DATE).date();
    readColumn(rows, date, table.column(fish), table.has(METHOD) ? table.column(METHOD) : null);
  }

  private void readSideBySide(Table table, Row yearRow) {
    List<Row> rows = dated(table);
    List<Column> columns = table.columns();
    Set<Integer> seen = new HashSet<>();
    for (int c = 0; c < Math.max(columns.size(), yearRow.width()); c++) {
      Cell heading = yearRow.get(c);
      if (!isYear(heading)) {
        if (c < columns.size() && FISH.matches(columns.get(c).heading())) {
          throw heading.refuse("this column of daily estimates needs its year here");
        }
        continue;
      }
      int year = Integer.parseInt(heading.text().substring(0, 4));
      if (c >= columns.size() || !seen.add(year)) {
        throw heading.refuse(
            c >= columns.size()
                ? "this year has no heading under it"
                : "this year is in the sheet twice");
      }
      boolean paired = c + 1 < columns.size() && METHOD.matches(columns.get(c + 1).heading());
      readColumn(
          rows,
          row -> dateIn(year, row.get(DATE)),
          columns.get(c),
          paired ? columns.get(c + 1) : null);
      c += paired ? 1 : 0;
    }
  }

  private LocalDate dateIn(int year, Cell cell) {
    return cell.dateIn(site.dateIn(year, cell.monthDay()).getYear());
  }

  /** The rows of days. A row of totals is passed over; any other row needs a date. */
  private List<Row> dated(Table table) {
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      if (SUMMARY.matcher(row.get(DATE).text()).matches()) {
        odd("Rows of totals or notes, passed over", row.where());
      } else {
        rows.add(row);
      }
    }
    return rows;
  }

  private void readColumn(
      List<Row> rows, Function<Row, LocalDate> dates, Column fish, @Nullable Column methods) {
    Column codes = methods != null && MethodCodes.fill(methods, fish, rows) ? methods : null;
    for (Row row : rows) {
      Cell figure = row.get(fish);
      Cell code = codes == null ? null : row.get(codes);
      if (!figure.isMissing()) {
        add(dates.apply(row), row, figure, source(code));
      } else if (code != null && MethodCodes.isStrayNumber(code)) {
        odd("Numbers in place of a method code, passed over", code.where() + ": " + code.text());
      }
    }
  }

  private DailyHistory.Source source(@Nullable Cell code) {
    if (code != null && (code.isMissing() || MethodCodes.isStrayNumber(code))) {
      odd("Estimates without a method code, taken as direct", code.where());
      return DailyHistory.Source.UNDOCUMENTED;
    }
    return code == null ? DailyHistory.Source.UNDOCUMENTED : MethodCodes.read(code);
  }

  private void add(LocalDate date, Row row, Cell figure, DailyHistory.Source source) {
    double fish = figure.decimal();
    if (Math.abs(fish) > DailyHistory.MOST_FISH) {
      throw figure.refuse(
          "no river passes more than " + Words.fish(DailyHistory.MOST_FISH) + " fish in a day");
    }
    if (date.isAfter(today) || site.seasonOf(date) < 1900) {
      throw figure.refuse("this would be for " + date + ", but history runs from 1900 to today");
    }
    Map<LocalDate, DailyHistory.PastDay> year =
        years.computeIfAbsent(site.seasonOf(date), y -> new TreeMap<>());
    DailyHistory.PastDay day = new DailyHistory.PastDay(fish + 0.0, source);
    DailyHistory.PastDay earlier = year.put(date, day);
    if (earlier != null && !earlier.equals(day)) {
      throw row.get(DATE).refuse("an earlier row gives another estimate for " + date);
    }
  }

  /** Warns when the title names another of the site's species, and not the one given. */
  private void checkTitles(Table table, String species) {
    Set<String> named =
        table.titleRows().stream()
            .flatMap(row -> row.cells().stream())
            .flatMap(cell -> Stream.of(cell.text().split("\\W+")))
            .flatMap(word -> site.findSpecies(word).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    if (!named.isEmpty() && !named.contains(species)) {
      oddities.add(
          summary ->
              summary.doubt(
                  "The title names %s, but %s is read as %s."
                      .formatted(String.join(", ", named), table.sheet().where(), species)));
    }
  }

  private void odd(String what, String place) {
    oddities.add(summary -> summary.oddity(what, place));
  }
}

package org.towerlog.app.features.timing.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;

/** Finds the columns of a sheet that has its years side by side. */
final class YearColumns {
  /** As people, R and footnotes write a year over a column: 2020, X2020, 2020 daily, 2020a. */
  private static final Pattern A_YEAR =
      Pattern.compile(
          "(?i)(?:x|y|yr|year|daily)?[ _.]?((?:19|20|21)\\d\\d)(?:[.,]0+|[ _.]?(?:daily|count|[a-z]|\\*+))?");

  /**
   * @param methods the column of method codes beside the year's fish, if there is one
   */
  record Year(int year, Column fish, @Nullable Column methods) {}

  private YearColumns() {}

  /** The nearest row, from the headings up, that has years over its columns; null in a list. */
  static @Nullable Row row(Table table) {
    List<Row> rows = new ArrayList<>(table.titleRows());
    rows.add(table.headingRow());
    Collections.reverse(rows);
    List<Column> fish = table.columns(DailyColumns.ESTIMATE);
    Column dates = table.column(Headings.DATE);
    boolean list =
        table.has(Headings.YEAR)
            || (fish.size() == 1
                && (fish.get(0).givenRole().isPresent() || dates.anyCell(Cell::hasYear)));
    return list
        ? null
        : rows.stream()
            .filter(
                row ->
                    IntStream.range(0, row.width())
                        .anyMatch(c -> c != dates.index() && year(row.get(c)) != null))
            .findFirst()
            .orElse(null);
  }

  private static @Nullable Integer year(Cell cell) {
    Matcher year = A_YEAR.matcher(cell.asWritten());
    return year.matches() ? Integer.valueOf(year.group(1)) : null;
  }

  static List<Year> of(Table table, Row yearRow) {
    List<Column> columns = table.columnsWithUnits();
    Map<Integer, Year> years = new LinkedHashMap<>();
    for (int c = 0; c < Math.max(columns.size(), yearRow.width()); c++) {
      Cell heading = yearRow.get(c);
      Integer year = year(heading);
      if (c < columns.size()
          && (columns.get(c).givenRole().isPresent() || columns.get(c).is(Headings.DATE))) {
        continue;
      }
      if (year == null) {
        if (c < columns.size() && columns.get(c).is(DailyColumns.ESTIMATE) && !isSummary(heading)) {
          throw heading.refuse("this column of daily estimates needs its year here");
        }
        continue;
      }
      if (c >= columns.size() || years.containsKey(year)) {
        throw heading.refuse(
            c >= columns.size()
                ? "this year has no heading under it"
                : "this year is in the sheet twice");
      }
      Column next = c + 1 < columns.size() ? columns.get(c + 1) : null;
      Column methods = next != null && holdsMethods(table, next) ? next : null;
      years.put(year, new Year(year, columns.get(c), methods));
      c += methods == null ? 0 : 1;
    }
    return List.copyOf(years.values());
  }

  private static boolean holdsMethods(Table table, Column column) {
    return column.is(MethodCodes.METHOD)
        || table.unitRows().stream()
            .anyMatch(row -> MethodCodes.METHOD.matches(row.get(column.index()).asWritten()));
  }

  private static boolean isSummary(Cell heading) {
    return Heading.key(heading.asWritten()).matches(".*(total|mean|average|avg|median).*");
  }
}

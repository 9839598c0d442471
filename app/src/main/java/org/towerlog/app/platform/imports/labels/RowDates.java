package org.towerlog.app.platform.imports.labels;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;

/** Gives each row its date, from its own cell, its Year column, or the year that the user gave. */
public final class RowDates {
  /** The columns that a date may be spread over. */
  public static final List<Heading> PARTS =
      List.of(Headings.YEAR, Headings.MONTH, Headings.DAY, Headings.DAY_OF_YEAR);

  private final Site site;
  private final @Nullable Integer year;
  private final boolean split;

  /**
   * @param year for dates that have none
   */
  public RowDates(Table table, Site site, @Nullable Integer year) {
    Require.between("year", year, 1900, 2200);
    this.site = site;
    this.year = year;
    this.split = table.splitsDates();
  }

  /** A Year column outranks the year that a spreadsheet put into the date. */
  public LocalDate of(Row row, Summary summary) {
    Cell cell = row.get(Headings.DATE);
    Cell own = row.get(Headings.YEAR);
    if (!split && !own.isMissing()) {
      return in(own.whole(1900, 2200), cell, site, summary);
    }
    if (cell.isDate() && !cell.hasYear() && year == null) {
      throw new Question(
          cell.describe("the date has no year; give the year (--year)"),
          "year",
          "Which year?",
          List.of());
    }
    return year == null || cell.hasYear() ? cell.date() : in(year, cell, site, summary);
  }

  /** The cell's day and month in the year's season. Another year in the cell is pointed out. */
  public static LocalDate in(int year, Cell cell, Site site, Summary summary) {
    LocalDate date = cell.dateIn(site.dateIn(year, cell.monthDay()).getYear());
    if (cell.hasYear() && !cell.date().equals(date)) {
      summary.oddity("A date with another year: read as " + year, cell.where());
    }
    return date;
  }
}

package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.store.tower.Passage;

/** The cells that both layouts of count sheet have. */
final class CountCells {
  static final Heading DATE = Heading.of("Date", "Day");

  private CountCells() {}

  /** Whether the cell has no value. A mark such as "." is pointed out. */
  static boolean empty(Cell cell, CountImport into) {
    if (cell.isMissing() && !cell.isBlank()) {
      into.oddity("'" + cell.text() + "' in a cell: read as blank", cell.where());
    }
    return cell.isMissing();
  }

  static Passage net(Cell cell) {
    return Passage.ofNet(cell.whole(-Passage.MOST, Passage.MOST));
  }

  /** Whether the row sums the others, as the last of a sheet often does. */
  static boolean isTotal(Row row, CountImport into) {
    boolean total = Heading.key(row.get(0).text()).matches("(grand|season)?totals?|sum");
    if (total) {
      into.oddity("A row of totals: passed over", row.where());
    }
    return total;
  }

  /** The cell's day and month in the year's season. Another year in the cell is pointed out. */
  static LocalDate dateIn(int year, Cell cell, CountImport into) {
    LocalDate date = cell.dateIn(into.site().dateIn(year, cell.monthDay()).getYear());
    if (cell.hasYear() && !cell.date().equals(date)) {
      into.oddity("A date with another year: read as " + year, cell.where());
    }
    return date;
  }
}

package org.towerlog.app.features.counts.imports;

import java.util.regex.Pattern;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.store.tower.Passage;

/** The cells that both layouts of count sheet have. */
final class CountCells {
  private static final Pattern FILLED_IN =
      Pattern.compile("(?i)interpolat|extrapolat|estimated|averaged|\\bno counts?\\b|not counted");

  private CountCells() {}

  /** Whether the row's comment says that nobody counted its fish. */
  static boolean isFilledIn(Row row) {
    String note = row.get(Headings.NOTE).text();
    return !note.isEmpty() && FILLED_IN.matcher(note).find();
  }

  /** Whether the cell is a mean that someone put in place of a count. It is pointed out. */
  static boolean isFilledInFraction(Row row, Cell cell, Summary summary) {
    boolean fraction = isFilledIn(row) && cell.isNumber() && cell.decimal() % 1 != 0;
    if (fraction) {
      summary.oddity("A fraction of a fish, filled in by hand: left missing", cell.where());
    }
    return fraction;
  }

  /** Whether the cell has no value. A mark such as "." is pointed out. */
  static boolean empty(Cell cell, Summary summary) {
    if (cell.isMissing() && !cell.isBlank()) {
      summary.oddity("'" + cell.text() + "' in a cell: read as blank", cell.where());
    }
    return cell.isMissing();
  }

  static Passage net(Cell cell) {
    return Passage.ofNet(cell.whole(-Passage.MOST, Passage.MOST));
  }
}

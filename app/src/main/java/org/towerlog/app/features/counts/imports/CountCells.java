package org.towerlog.app.features.counts.imports;

import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.store.tower.Passage;

/** The cells that both layouts of count sheet have. */
final class CountCells {
  private CountCells() {}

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

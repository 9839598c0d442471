package org.towerlog.app.features.counts.imports;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.store.site.Protocol;

/**
 * A clarity cell, as crews fill it.
 *
 * @param clarity null when the cell is blank, or says that no count was made
 */
record Rating(@Nullable Integer clarity, boolean noCount) {
  static final Rating BLANK = new Rating(null, false);
  static final String NO_COUNT = "No count was made";

  static Rating read(Cell cell, CountImport into) {
    if (CountCells.empty(cell, into)) {
      return BLANK;
    }
    double value = cell.decimal();
    if (value == -1) {
      return new Rating(null, true);
    }
    if (value < 1 || value > 5) {
      throw cell.refuse("clarity must be 1 to 5, or -1 for no count");
    }
    if (value != Math.ceil(value)) {
      into.oddity("A clarity between two ratings: read as the worse", cell.where());
    }
    return new Rating((int) Math.ceil(value), false);
  }

  boolean usable(Protocol protocol) {
    return clarity != null && clarity <= protocol.usableClarity();
  }
}

package org.towerlog.app.features.timing.imports;

import java.util.List;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.store.timing.DailyHistory;

/** The codes that say how a day of history was estimated. The agency heads their column "Cum". */
final class MethodCodes {
  private MethodCodes() {}

  /** Whether the column holds codes. One that really is a running total does not. */
  static boolean fill(Column codes, Column fish, List<Row> rows) {
    List<Cell> cells =
        rows.stream().filter(row -> !row.get(fish).isMissing()).map(row -> row.get(codes)).toList();
    return cells.stream().anyMatch(cell -> !cell.isMissing() && !cell.isNumber())
        || cells.stream().noneMatch(MethodCodes::isStrayNumber);
  }

  static boolean isStrayNumber(Cell code) {
    return code.isNumber() && code.decimal() != 0;
  }

  static DailyHistory.Source read(Cell code) {
    return switch (code.isNumber() ? "0" : Heading.key(code.text())) {
      case "v", "visual", "tower", "toweroneshift" -> DailyHistory.Source.TOWER;
      case "s", "sonar" -> DailyHistory.Source.SONAR;
      case "n", "undocumented" -> DailyHistory.Source.UNDOCUMENTED;
      case "0", "interpolated", "model" -> DailyHistory.Source.INTERPOLATED;
      default ->
          throw code.refuse(
              "the method must be v (tower), s (sonar), 0 (interpolated) or n (undocumented)");
    };
  }
}

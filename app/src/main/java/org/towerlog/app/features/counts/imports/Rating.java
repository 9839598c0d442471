package org.towerlog.app.features.counts.imports;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.site.Protocol;

/**
 * A clarity cell, as crews fill it.
 *
 * @param clarity null when the cell is blank, or says that no count was made
 */
record Rating(@Nullable Integer clarity, boolean noCount) {
  static final Rating BLANK = new Rating(null, false);
  static final String NO_COUNT = "No count was made";

  /** The agency's words for the ratings 1 to 5. */
  private static final List<String> WORDS =
      List.of("excellent", "good", "fair", "poor", "unobservable");

  /** Asks what the crew's own words for clarity mean. */
  static void requireKnown(Table table, Heading clarity) {
    if (table.has(clarity)) {
      Column column = table.column(clarity);
      List<String> unknown =
          column.values().keySet().stream()
              .filter(text -> !Cell.isMissing(text) && text.chars().noneMatch(Character::isDigit))
              .filter(text -> !WORDS.contains(text.toLowerCase(Locale.ROOT)))
              .toList();
      if (!unknown.isEmpty()) {
        throw table.ask().codes(column, unknown, List.of("1", "2", "3", "4", "5"));
      }
    }
  }

  static Rating read(Cell cell, Summary summary) {
    if (CountCells.empty(cell, summary)) {
      return BLANK;
    }
    int word = WORDS.indexOf(cell.text().toLowerCase(Locale.ROOT));
    double value = word >= 0 ? word + 1 : cell.decimal();
    if (value == -1) {
      return new Rating(null, true);
    }
    if (value < 1 || value > 5) {
      throw cell.refuse(
          "clarity must be 1 to 5, or -1 for no count. Another scale needs --code, or --map clarity= to leave it out");
    }
    if (value != Math.ceil(value)) {
      summary.oddity("A clarity between two ratings: read as the worse", cell.where());
    }
    return new Rating((int) Math.ceil(value), false);
  }

  boolean usable(Protocol protocol) {
    return clarity != null && clarity <= protocol.usableClarity();
  }
}

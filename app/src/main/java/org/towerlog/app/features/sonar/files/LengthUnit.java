package org.towerlog.app.features.sonar.files;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Table;

/** The unit of a file's lengths. */
public enum LengthUnit {
  M(1000),
  CM(10),
  MM(1);

  /** No salmon is this many metres long, and nothing this few centimetres long gets marked. */
  private static final double BETWEEN_M_AND_CM = 3;

  private static final double LONGEST_CM = 300;

  private final int millimetres;

  LengthUnit(int millimetres) {
    this.millimetres = millimetres;
  }

  int toMm(double length) {
    return (int) Math.round(length * millimetres);
  }

  /**
   * The unit in which these could all be fish, or null when no one unit fits. Zeros say nothing.
   */
  static @Nullable LengthUnit fitting(List<Double> lengths) {
    DoubleSummaryStatistics all =
        lengths.stream().mapToDouble(x -> x).filter(x -> x > 0).summaryStatistics();
    if (all.getCount() == 0
        || (all.getMin() >= 2 * BETWEEN_M_AND_CM && all.getMax() <= LONGEST_CM)) {
      return CM;
    }
    return all.getMax() < BETWEEN_M_AND_CM ? M : null;
  }

  /**
   * The unit of a table's column of lengths: the one given, or the one in its heading, or else
   * centimetres. Asks if few of the lengths could then be a fish's.
   */
  static LengthUnit of(Table table, Heading column, @Nullable LengthUnit given) {
    if (given != null || !table.has(column)) {
      return given == null ? CM : given;
    }
    List<String> words = Clues.in(table.column(column).heading()).words();
    LengthUnit unit = words.contains("mm") ? MM : words.contains("m") ? M : CM;
    List<Double> cm =
        table.rows().stream()
            .map(row -> row.get(column))
            .filter(Cell::isNumber)
            .map(cell -> cell.decimal() * unit.millimetres / 10)
            .toList();
    if (!mostlyCm(cm)) {
      throw new Question(
          "%s: its lengths should be in %s, but few of them could be. Say their unit (--length-unit)."
              .formatted(
                  table.sheet().where(),
                  unit == CM ? "centimetres" : unit == M ? "metres" : "millimetres"),
          "unit",
          "In what unit are the lengths?",
          List.of("m", "cm", "mm"));
    }
    return unit;
  }

  /** Whether most of these could be fish in centimetres. A few slips of the mouse do not matter. */
  private static boolean mostlyCm(List<Double> lengths) {
    long measured = lengths.stream().filter(x -> x > 0).count();
    return 2 * lengths.stream().filter(x -> x >= BETWEEN_M_AND_CM && x <= LONGEST_CM).count()
        >= measured;
  }
}

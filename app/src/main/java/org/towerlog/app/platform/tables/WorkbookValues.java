package org.towerlog.app.platform.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;

/** Turns a workbook's cells into text that reads one way only: ISO dates, and plain numbers. */
final class WorkbookValues {
  /** A spreadsheet shows 15 digits; the rest is binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

  /** Empty cells count here, since a formatted cell far to the right makes a row long. */
  private static final int MOST_CELLS_PASSED = 10 * Limits.CELLS;

  private static final int LAST_SERIAL = 2_958_465;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]\\[]*+]|general|am/pm");

  private enum Shows {
    NUMBER,
    DATE,
    DAY_AND_MONTH,
    TIME
  }

  private final LocalDate dayZero;
  private final boolean uncalculated;
  private final Map<String, Shows> formats = new HashMap<>();
  private int passed;

  WorkbookValues(boolean from1904, boolean uncalculated) {
    this.uncalculated = uncalculated;
    this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : WrittenDate.SERIAL_ZERO;
  }

  List<String> of(String where, org.dhatim.fastexcel.reader.Row row) {
    passed += row.getCellCount();
    if (passed > MOST_CELLS_PASSED) {
      throw Limits.exceeded(where, MOST_CELLS_PASSED, "cells, with the empty ones");
    }
    return row.stream().map(cell -> cell == null ? "" : text(cell)).toList();
  }

  private String text(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(number.doubleValue(), shows(cell));
    }
    if (value != null) {
      return value.toString().replace('\0', ' ');
    }
    String raw = cell.getRawValue();
    if (cell.getType() == CellType.FORMULA && (raw == null || (raw.isEmpty() && uncalculated))) {
      return Line.NO_RESULT + "=" + cell.getFormula();
    }
    return raw == null ? "" : raw;
  }

  private String number(double value, Shows shows) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    if (shows == Shows.NUMBER || value < 0 || value > LAST_SERIAL) {
      return Line.NUMBER + new BigDecimal(value, SHOWN).stripTrailingZeros().toPlainString();
    }
    long seconds = Math.round(value * 86_400);
    if (seconds < 86_400 || (shows == Shows.TIME && seconds < 2 * 86_400)) {
      return clock(seconds);
    }
    return (shows == Shows.DATE ? "" : String.valueOf(Line.YEAR_HIDDEN))
        + dayZero.plusDays(seconds / 86_400)
        + (seconds % 86_400 == 0 && shows != Shows.TIME ? "" : " " + clock(seconds % 86_400));
  }

  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** The built-in formats have numbers, and no text in the file (ECMA-376, 18.8.30). */
  private Shows shows(org.dhatim.fastexcel.reader.Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return switch (id == null ? 0 : id) {
      case 14, 15, 17, 22 -> Shows.DATE;
      case 16 -> Shows.DAY_AND_MONTH;
      case 18, 19, 20, 21, 45, 46, 47 -> Shows.TIME;
      default ->
          format == null ? Shows.NUMBER : formats.computeIfAbsent(format, WorkbookValues::shows);
    };
  }

  private static Shows shows(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("y")) {
      return Shows.DATE;
    }
    if (codes.contains("d")) {
      return Shows.DAY_AND_MONTH;
    }
    return codes.contains("h") || codes.contains("s") ? Shows.TIME : Shows.NUMBER;
  }
}

package org.towerlog.app.platform.tables.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.spelling.WrittenDate;

/** Turns a workbook's cells into text that reads one way only: ISO dates, and plain numbers. */
final class WorkbookValues {
  /** A spreadsheet shows 15 digits; the rest is binary noise. */
  private static final MathContext SHOWN = new MathContext(15);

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
  private final Map<String, Shows> formats = new HashMap<>();

  WorkbookValues(boolean from1904) {
    this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : WrittenDate.SERIAL_ZERO;
  }

  /** A number that is no date. */
  static String plain(double value) {
    if (value == (int) value) {
      return Line.NUMBER + Integer.toString((int) value);
    }
    return Double.isFinite(value)
        ? Line.NUMBER + new BigDecimal(value, SHOWN).stripTrailingZeros().toPlainString()
        : "#NUM!";
  }

  /**
   * A number as its format shows it.
   *
   * @param format the format's code, which a built-in one does not have
   */
  String number(double value, int formatId, @Nullable String format) {
    Shows shows = shows(formatId, format);
    if (shows == Shows.NUMBER || !(value >= 0 && value <= LAST_SERIAL)) {
      return plain(value);
    }
    long seconds = Math.round(value * 86_400);
    if (seconds < 86_400 || (shows == Shows.TIME && seconds < 2 * 86_400)) {
      return clock(seconds);
    }
    return (shows == Shows.DATE ? "" : String.valueOf(Line.YEAR_HIDDEN))
        + dayZero.plusDays(seconds / 86_400)
        + (seconds % 86_400 == 0 && shows != Shows.TIME ? "" : " " + clock(seconds % 86_400));
  }

  static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** The built-in formats have numbers, and no text in the file (ECMA-376, 18.8.30). */
  private Shows shows(int id, @Nullable String format) {
    return switch (id) {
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

package org.towerlog.app.platform.tables;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.spelling.DecimalMark;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;

/** Settles, for one column, whether 1,234 and 1.234 are above a thousand or just above one. */
final class NumberStyle {
  private final Sheet sheet;
  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);

  NumberStyle(Sheet sheet, Stream<String> column) {
    this.sheet = sheet;
    column
        .filter(text -> text.contains(".") || text.contains(","))
        .map(text -> WrittenNumber.of(text).shows())
        .filter(Objects::nonNull)
        .forEach(shown::add);
  }

  double read(Cell cell, WrittenNumber number, boolean whole) {
    if (!number.isNumber()) {
      throw cell.refuse("this is not a number");
    }
    if (number.withPoint() == number.withComma()) {
      return number.withPoint();
    }
    DecimalMark mark = number.shows();
    if (mark == null) {
      mark = sheet.hints().decimal();
    }
    if (mark == null && shown.size() == 1) {
      mark = shown.iterator().next();
    }
    if (mark == null && shown.isEmpty()) {
      mark = fromTheFile(number, whole);
    }
    if (mark == null) {
      throw cell.refuse(
          String.format(
              "this could be %s or %s. Choose the decimal mark: point (--decimal point) or comma"
                  + " (--decimal comma)",
              plain(number.withPoint()), plain(number.withComma())));
    }
    return number.with(mark);
  }

  /**
   * Spreadsheets separate cells with semicolons where the comma is the decimal mark, but so do some
   * people, so a semicolon alone settles only what has to be a whole number.
   */
  private @Nullable DecimalMark fromTheFile(WrittenNumber number, boolean whole) {
    boolean hasComma = Math.abs(number.withPoint()) > Math.abs(number.withComma());
    if (sheet.hasDecimalCommas()) {
      return sheet.separator() == ';' || sheet.separator() == '\t' ? DecimalMark.COMMA : null;
    }
    if (sheet.separator() == ';') {
      boolean fitsBoth = number.withPoint() % 1 == 0 && number.withComma() % 1 == 0;
      if (!whole || (hasComma && fitsBoth)) {
        return null;
      }
      return hasComma ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    return sheet.separator() == ',' || whole || !hasComma ? DecimalMark.POINT : null;
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}

package org.towerlog.app.platform.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A report as CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
  private static final Pattern FORMULA = Pattern.compile("[=+\\-@\\t\\r].*", Pattern.DOTALL);

  private Csv() {}

  static String of(Report report) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(text, FORMAT)) {
      csv.printRecord(report.fields().stream().map(field -> cell(field.name())));
      for (List<@Nullable Object> row : report.rows()) {
        csv.printRecord(row.stream().map(Csv::cell));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Spreadsheets garble accents without a byte-order mark, and some scripts trip over one. */
  static String marked(String csv) {
    return csv.chars().allMatch(c -> c < 0x80) ? csv : "\uFEFF" + csv;
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String text = value == null ? "" : value.toString();
    return !(value instanceof Number) && FORMULA.matcher(text).matches() ? "'" + text : text;
  }
}

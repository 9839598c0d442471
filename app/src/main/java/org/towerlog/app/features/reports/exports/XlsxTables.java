package org.towerlog.app.features.reports.exports;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.towerlog.app.platform.output.Report;

/** Tables as a workbook, a tab each. Every cell has its real type, and none is a formula. */
public final class XlsxTables {
  private static final int WIDEST = 90;

  private XlsxTables() {}

  public static byte[] of(Map<String, Report> tables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Towerlog", null)) {
      tables.forEach((name, table) -> fill(workbook.newWorksheet(name), table));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet tab, Report table) {
    for (int column = 0; column < table.fields().size(); column++) {
      Report.Field field = table.fields().get(column);
      tab.value(0, column, field.name());
      tab.style(0, column).bold().set();
      int width = Math.max(8, field.name().length());
      for (int row = 0; row < table.rows().size(); row++) {
        Object value = table.rows().get(row).get(column);
        if (value != null) {
          write(tab, row + 1, column, value, field.decimals());
          width = Math.max(width, value instanceof Number ? 0 : value.toString().length());
        }
      }
      tab.width(column, Math.min(WIDEST, width + 3));
    }
    tab.freezePane(0, 1);
  }

  private static void write(Worksheet tab, int row, int column, Object value, int decimals) {
    if (value instanceof Double number) {
      tab.value(row, column, number);
      tab.style(row, column)
          .format(decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
          .set();
    } else if (value instanceof Number number) {
      tab.value(row, column, number);
    } else if (value instanceof LocalDate date) {
      tab.value(row, column, date);
      tab.style(row, column).format("yyyy-mm-dd").set();
    } else {
      // The text format keeps 1.3 and =A1 as text, also after someone edits the cell.
      String text = value.toString();
      tab.value(row, column, text);
      tab.style(row, column).format("@").wrapText(text.length() > WIDEST).set();
    }
  }
}

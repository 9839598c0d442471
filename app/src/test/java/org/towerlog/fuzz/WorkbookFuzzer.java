package org.towerlog.fuzz;

import java.nio.charset.StandardCharsets;
import org.towerlog.app.platform.tables.Workbooks;

/**
 * Fuzzes the rows inside a sound workbook, which random bytes would never get as far as. How they
 * start says whether they are the records of an xls, or the XML of an ods or an xlsx.
 */
public final class WorkbookFuzzer {
  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] rows) {
    String xml = new String(rows, StandardCharsets.UTF_8);
    TableFuzzer.fuzzerTestOneInput(
        xml.startsWith("\t\b")
            ? Workbooks.withRecords(rows)
            : xml.startsWith("<t:") ? Workbooks.openDocument(xml) : Workbooks.withRows(xml));
  }
}

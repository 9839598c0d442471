package org.towerlog.fuzz;

import java.nio.charset.StandardCharsets;
import org.towerlog.app.platform.tables.Workbooks;

/** Fuzzes the rows inside a sound workbook, which random bytes would never get as far as. */
public final class WorkbookFuzzer {
  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] rows) {
    TableFuzzer.fuzzerTestOneInput(Workbooks.withRows(new String(rows, StandardCharsets.UTF_8)));
  }
}

package org.towerlog.app.platform.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.towerlog.store.Refused;

/** Reads the tabs of an xlsx workbook into sheets. */
final class WorkbookTabs {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  private WorkbookTabs() {}

  static List<Sheet> read(String name, byte[] bytes, Hints hints) {
    try {
      FormulaResults results = new FormulaResults();
      WorkbookLimits.check(name, bytes, results::see);
      try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), WITH_FORMATS)) {
        return read(
            name, workbook, new WorkbookValues(workbook.isDate1904(), results.anyMissing()), hints);
      }
    } catch (Refused e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage through many kinds of unchecked exception.
      throw new Refused(
          name + " is damaged or cut short. Open it in a spreadsheet and save it again as .xlsx.");
    }
  }

  private static List<Sheet> read(
      String name, ReadableWorkbook workbook, WorkbookValues values, Hints hints)
      throws IOException {
    var tabs = workbook.getSheets().toList();
    if (tabs.size() > Limits.TABS) {
      throw Limits.exceeded(name, Limits.TABS, "tabs");
    }
    String wanted = hints.tab();

    SheetLines lines = new SheetLines();
    List<Sheet> sheets = new ArrayList<>();
    for (var tab : tabs) {
      if (wanted == null || wanted.equalsIgnoreCase(tab.getName().strip())) {
        String where = Sheet.where(name, tab.getName());
        try (var rows = tab.openStream()) {
          rows.forEach(row -> lines.add(where, row.getRowNum(), values.of(where, row)));
        }
        sheets.add(new Sheet(name, tab.getName(), lines.take(), hints, Sheet.NO_SEPARATOR, false));
      }
    }
    if (sheets.isEmpty()) {
      String names = tabs.stream().map(tab -> tab.getName()).collect(Collectors.joining(", "));
      throw new Refused(
          wanted == null
              ? name + " has no tabs."
              : name + " has no tab \"" + wanted + "\". Its tabs are: " + names + ".");
    }
    return sheets;
  }
}

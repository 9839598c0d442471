package org.towerlog.app.platform.tables.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** Reads the tabs of an xlsx workbook. */
final class XlsxTabs {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  /** Empty cells count here, since a formatted cell far to the right makes a row long. */
  private static final int MOST_CELLS_PASSED = 10 * Limits.CELLS;

  private final WorkbookValues values;
  private final FormulaResults results;
  private int passed;

  private XlsxTabs(WorkbookValues values, FormulaResults results) {
    this.values = values;
    this.results = results;
  }

  static void read(String name, byte[] bytes, Tabs tabs) throws IOException {
    FormulaResults results = new FormulaResults();
    WorkbookLimits.check(name, bytes, results::see);
    try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), WITH_FORMATS)) {
      XlsxTabs cells = new XlsxTabs(new WorkbookValues(workbook.isDate1904()), results);
      for (var tab : workbook.getSheets().toList()) {
        if (tabs.start(tab.getName())) {
          try (var rows = tab.openStream()) {
            rows.forEach(row -> tabs.add(row.getRowNum(), cells.of(tabs.where(), row)));
          }
        }
      }
    }
  }

  private List<String> of(String where, Row row) {
    passed += row.getCellCount();
    if (passed > MOST_CELLS_PASSED) {
      throw Limits.exceeded(where, MOST_CELLS_PASSED, "cells, with the empty ones");
    }
    return row.stream().map(cell -> cell == null ? "" : text(cell)).toList();
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    String raw = cell.getRawValue();
    if (cell.getType() == CellType.FORMULA && results.isNoResult(raw)) {
      return Line.NO_RESULT + "=" + cell.getFormula();
    }
    if (value instanceof BigDecimal number) {
      Integer format = cell.getDataFormatId();
      return values.number(
          number.doubleValue(), format == null ? 0 : format, cell.getDataFormatString());
    }
    return value != null ? Line.plain(value.toString()) : raw == null ? "" : Line.plain(raw);
  }
}

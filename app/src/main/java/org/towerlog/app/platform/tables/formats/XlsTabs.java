package org.towerlog.app.platform.tables.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/**
 * Reads the tabs of an Excel 97 to 2003 workbook, a record at a time. The library's own model of a
 * workbook would take many times the memory.
 */
final class XlsTabs {
  private static final int SECTOR_SHIFT_AT = 0x1e;
  private static final int TABLE_SECTORS_AT = 0x2c;
  private static final int MOST_STYLES = 1 << 16;

  private final String name;
  private final Tabs tabs;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Integer> styles = new ArrayList<>();
  private final Map<Integer, String> formats = new HashMap<>();
  private final List<String> cells = new ArrayList<>();
  private WorkbookValues values = new WorkbookValues(false);
  private @Nullable FormulaRecord awaitingText;
  private boolean uncalculated;
  private int depth;
  private int parts;
  private int row;

  private XlsTabs(String name, Tabs tabs) {
    this.name = name;
    this.tabs = tabs;
  }

  static void read(String name, byte[] bytes, Tabs tabs) throws IOException {
    requireTrueSize(bytes);
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
        throw new Refused(
            name
                + " has a password, is from Excel 95 or before, or is no workbook. Save the table"
                + " as .xlsx or CSV, and import that.");
      }
      try (InputStream in = container.createDocumentInputStream("Workbook")) {
        new XlsTabs(name, tabs).read(new RecordInputStream(in));
      }
    }
  }

  /** The library sets aside as much memory as the header says that the file could need. */
  private static void requireTrueSize(byte[] bytes) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long sector = header.get(SECTOR_SHIFT_AT) == 12 ? 4096 : 512;
    long span = sector * sector / Integer.BYTES;
    if (Integer.toUnsignedLong(header.getInt(TABLE_SECTORS_AT)) * span > bytes.length + 2 * span) {
      throw new IOException("The header claims more sectors than the file has");
    }
  }

  private void read(RecordInputStream in) throws IOException {
    while ((parts == 0 || depth > 0 || parts <= sheets.size()) && in.hasNextRecord()) {
      in.nextRecord();
      if (in.getSid() == BOFRecord.sid) {
        begin();
      } else if (in.getSid() == EOFRecord.sid) {
        endRow();
        depth--;
      } else if (depth == 1 && parts == 1) {
        readShared(in);
      } else if (depth == 1) {
        readCells(in);
      }
      in.readRemainder();
    }
    if (depth != 0 || parts <= sheets.size()) {
      throw new IOException("The workbook ends before its last tab does");
    }
  }

  /** The first part holds what the tabs share. A part inside a tab is a chart. */
  private void begin() {
    if (depth++ == 0 && parts++ > 0) {
      sheets.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
      tabs.start(sheets.get(parts - 2).getSheetname());
      uncalculated = false;
      row = 0;
    }
  }

  private void readShared(RecordInputStream in) {
    switch (in.getSid()) {
      case FilePassRecord.sid ->
          throw new Refused(name + " has a password. Save it without one, and import that.");
      case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(in));
      case DateWindow1904Record.sid ->
          values = new WorkbookValues(new DateWindow1904Record(in).getWindowing() == 1);
      case ExtendedFormatRecord.sid ->
          styles.add((int) new ExtendedFormatRecord(in).getFormatIndex());
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        formats.put(format.getIndexCode(), format.getFormatString());
      }
      case SSTRecord.sid -> readTexts(in);
      default -> {}
    }
    if (sheets.size() > Limits.TABS) {
      throw Limits.exceeded(name, Limits.TABS, "tabs");
    }
    if (styles.size() > MOST_STYLES) {
      throw Limits.exceeded(name, MOST_STYLES, "styles");
    }
  }

  private void readTexts(RecordInputStream in) {
    in.readInt();
    int count = in.readInt();
    if (count > Limits.SHARED_TEXTS - texts.size()) {
      throw Limits.exceeded(name, Limits.SHARED_TEXTS, "different texts");
    }
    long characters = 0;
    for (int i = 0; i < count; i++) {
      String text = new UnicodeString(in).getString();
      characters += text.length();
      if (characters > Limits.LOOKUP_BYTES) {
        throw Limits.exceeded(
            name, Limits.LOOKUP_BYTES >> 20, "MB of texts or styles when unpacked");
      }
      texts.add(Line.plain(text));
    }
  }

  private void readCells(RecordInputStream in) throws IOException {
    switch (in.getSid()) {
      case UncalcedRecord.sid -> uncalculated = true;
      case NumberRecord.sid, RKRecord.sid, MulRKRecord.sid -> {
        for (var record : RecordFactory.createRecord(in)) {
          NumberRecord number = (NumberRecord) record;
          put(number, number(number, number.getValue()));
        }
      }
      case LabelSSTRecord.sid -> {
        LabelSSTRecord label = new LabelSSTRecord(in);
        put(label, texts.get(label.getSSTIndex()));
      }
      case LabelRecord.sid -> {
        LabelRecord label = new LabelRecord(in);
        put(label, Line.plain(label.getValue()));
      }
      case BoolErrRecord.sid -> {
        BoolErrRecord cell = new BoolErrRecord(in);
        put(
            cell,
            cell.isBoolean()
                ? String.valueOf(cell.getBooleanValue())
                : error(cell.getErrorValue()));
      }
      case FormulaRecord.sid -> {
        awaitingText = new FormulaRecord(in);
        put(awaitingText, result(awaitingText));
      }
      case StringRecord.sid ->
          put(Objects.requireNonNull(awaitingText), Line.plain(new StringRecord(in).getString()));
      default -> {}
    }
  }

  /** A formula's text follows in a record of its own. */
  private String result(FormulaRecord formula) {
    String none = Line.NO_RESULT + "=formula";
    return switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC ->
          uncalculated && formula.getValue() == 0 ? none : number(formula, formula.getValue());
      case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> !formula.hasCachedResultString() && isArithmetic(formula) ? none : "";
    };
  }

  /** Scripts save an empty text as each formula's result, which no sum can have. */
  private static boolean isArithmetic(FormulaRecord formula) {
    Ptg[] steps = formula.getParsedExpression();
    Ptg last = steps.length == 0 ? null : steps[steps.length - 1];
    return (last instanceof ValueOperatorPtg && !(last instanceof ConcatPtg))
        || (last instanceof AttrPtg attribute && attribute.isSum());
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
  }

  private String number(CellValueRecordInterface cell, double value) {
    int style = Short.toUnsignedInt(cell.getXFIndex());
    int format = style < styles.size() ? styles.get(style) : 0;
    return values.number(value, format, formats.get(format));
  }

  private void put(CellValueRecordInterface cell, String text) throws IOException {
    int column = Short.toUnsignedInt(cell.getColumn());
    if (cell.getRow() < row || column >= Limits.COLUMNS) {
      throw new IOException("A cell is out of place");
    }
    if (cell.getRow() > row) {
      endRow();
      row = cell.getRow();
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  private void endRow() {
    tabs.add(row + 1, cells);
    cells.clear();
  }
}

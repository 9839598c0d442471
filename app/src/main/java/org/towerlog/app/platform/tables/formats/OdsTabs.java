package org.towerlog.app.platform.tables.formats;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.spelling.WrittenDate;
import org.towerlog.store.Refused;

/**
 * Reads the tabs of an OpenDocument spreadsheet from its XML as that streams by. The libraries for
 * this format build the whole document in memory, with each of a million repeated empty rows.
 */
final class OdsTabs {
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";

  /** Comments and drawings have paragraphs and tables too. */
  private static final Set<String> NOT_CELLS =
      Set.of("annotation", "frame", "shapes", "custom-shape", "tracked-changes", "dde-links");

  private final Tabs tabs;
  private final List<String> cells = new ArrayList<>();
  private final StringBuilder shown = new StringBuilder();
  private boolean inSpreadsheet;
  private boolean ended;
  private int skipped;
  private boolean inParagraph;
  private int paragraphs;
  private long row;
  private int rowRepeats;
  private long blanks;
  private int cellRepeats;
  private String type = "";
  private @Nullable String value;
  private @Nullable String formula;

  private OdsTabs(Tabs tabs) {
    this.tabs = tabs;
  }

  static void read(String name, byte[] bytes, Tabs tabs) throws IOException {
    OdsTabs reader = new OdsTabs(tabs);
    WorkbookLimits.check(name, bytes, reader::see);
    if (!reader.ended) {
      throw new Refused(
          name
              + " is damaged, has a password, or is no spreadsheet. Save the table as .xlsx or CSV,"
              + " and import that.");
    }
  }

  private void see(XMLStreamReader xml) {
    if (xml.getEventType() == XMLStreamConstants.START_ELEMENT) {
      inSpreadsheet |= !ended && xml.getLocalName().equals("spreadsheet");
      if (inSpreadsheet && (skipped > 0 || NOT_CELLS.contains(xml.getLocalName()))) {
        skipped++;
      } else if (inSpreadsheet) {
        enter(xml);
      }
    } else if (xml.getEventType() == XMLStreamConstants.END_ELEMENT && skipped > 0) {
      skipped--;
    } else if (xml.getEventType() == XMLStreamConstants.END_ELEMENT && inSpreadsheet) {
      leave(xml.getLocalName());
    } else if (xml.isCharacters() && inParagraph && skipped == 0) {
      shown.append(xml.getText());
    }
  }

  private void enter(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "table" -> {
        tabs.start(Objects.toString(xml.getAttributeValue(TABLE, "name"), ""));
        row = 0;
      }
      case "table-row" -> {
        rowRepeats = repeats(xml, "number-rows-repeated");
        blanks = 0;
        cells.clear();
      }
      case "table-cell", "covered-table-cell" -> enterCell(xml);
      case "p" -> {
        shown.append(paragraphs++ > 0 ? "\n" : "");
        inParagraph = true;
      }
      case "s", "tab", "line-break" -> shown.append(' ');
      default -> {}
    }
  }

  private void enterCell(XMLStreamReader xml) {
    cellRepeats = repeats(xml, "number-columns-repeated");
    type = Objects.toString(xml.getAttributeValue(OFFICE, "value-type"), "");
    formula = xml.getAttributeValue(TABLE, "formula");
    boolean number = type.matches("float|percentage|currency");
    value = xml.getAttributeValue(OFFICE, number ? "value" : type + "-value");
    paragraphs = 0;
    shown.setLength(0);
  }

  private static int repeats(XMLStreamReader xml, String attribute) {
    String times = xml.getAttributeValue(TABLE, attribute);
    return times == null ? 1 : Math.max(1, Integer.parseInt(times));
  }

  private void leave(String tag) {
    switch (tag) {
      case "p" -> inParagraph = false;
      case "table-cell", "covered-table-cell" -> addCell(text());
      case "table-row" -> {
        for (int i = 1; i <= rowRepeats && !cells.isEmpty() && tabs.isWanted(); i++) {
          tabs.add(Math.toIntExact(row + i), cells);
        }
        row += rowRepeats;
      }
      case "spreadsheet" -> {
        inSpreadsheet = false;
        ended = true;
      }
      default -> {}
    }
  }

  /** Empty cells are only counted until a cell after them holds something. */
  private void addCell(String text) {
    if (SheetLines.isBlank(text)) {
      blanks += cellRepeats;
      return;
    }
    if (cells.size() + blanks + cellRepeats > Limits.COLUMNS) {
      throw Limits.exceeded(tabs.where() + ", row " + (row + 1), Limits.COLUMNS, "columns");
    }
    cells.addAll(Collections.nCopies((int) blanks, ""));
    cells.addAll(Collections.nCopies(cellRepeats, text));
    blanks = 0;
  }

  private String text() {
    String seen = Line.plain(shown.toString());
    if (formula != null && value == null && paragraphs == 0) {
      return Line.NO_RESULT + "=formula";
    }
    // A formula that fails is saved with the value 0, and its error as the text.
    if (value == null || (formula != null && seen.matches("#[A-Z].*|Err:.*"))) {
      return seen;
    }
    return switch (type) {
      case "float", "percentage", "currency" -> WorkbookValues.plain(Double.parseDouble(value));
      case "date" -> date(value, seen);
      case "time" -> WorkbookValues.clock(Math.round(Duration.parse(value).toMillis() / 1000.0));
      default -> value.isEmpty() ? seen : Line.plain(value);
    };
  }

  private static String date(String iso, String seen) {
    WrittenDate written = WrittenDate.of(seen);
    return (written != null && !written.hasYear() ? String.valueOf(Line.YEAR_HIDDEN) : "")
        + Line.plain(iso.replace("T00:00:00", "").replace('T', ' '));
  }
}

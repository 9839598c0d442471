package org.towerlog.app.platform.tables.formats;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.towerlog.store.Refused;

/**
 * Walks through a workbook, keeping nothing, before the library loads any of it. It measures what
 * really unpacks, since the sizes that a zip declares can be false.
 */
final class WorkbookLimits {
  private static final int BYTES_A_ROW = 1 << 20;
  private static final int LONGEST_ADDRESS = 3;

  /** What the library keeps in memory, wherever it finds it. */
  private static final Set<String> LOOKUPS = Set.of("si", "xf", "numFmt", "sheet", "Relationship");

  private final String name;
  private final Consumer<XMLStreamReader> watcher;
  private final XMLInputFactory xml = XMLInputFactory.newFactory();
  private long unpacked;
  private long outsideRows;
  private long inThisRow;
  private int rowDepth;
  private String root = "";

  private WorkbookLimits(String name, Consumer<XMLStreamReader> watcher) {
    this.name = name;
    this.watcher = watcher;
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  /** Whether a zip is an OpenDocument file. Refuses one that is not that, nor an xlsx workbook. */
  static boolean isOpenDocument(String name, byte[] bytes) throws IOException {
    if (directoryEntries(bytes) > Limits.PARTS) {
      throw Limits.exceeded(name, Limits.PARTS, "parts in a workbook");
    }
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      if (zip.getEntry("content.xml") != null) {
        return true;
      }
      if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
        throw new Refused(
            name
                + " is not an xlsx workbook: it may be .xlsb, .numbers or a zip of files."
                + " Save the table as .xlsx or CSV, and import that.");
      }
      return false;
    }
  }

  /** Shows every XML event to {@code watcher} on the way. */
  static void check(String name, byte[] bytes, Consumer<XMLStreamReader> watcher)
      throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      WorkbookLimits limits = new WorkbookLimits(name, watcher);
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(part)) {
          limits.walk(in);
        }
      }
    }
  }

  /** Counts the zip's entries by their signature, as opening it would load them all. */
  private static int directoryEntries(byte[] bytes) {
    int entries = 0;
    for (int i = 0; i + 3 < bytes.length; i++) {
      if (bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2) {
        entries++;
      }
    }
    return entries;
  }

  private void walk(InputStream part) {
    outsideRows = 0;
    rowDepth = 0;
    int depth = 0;
    try {
      XMLStreamReader reader = xml.createXMLStreamReader(new Metered(part));
      while (reader.hasNext()) {
        int event = reader.next();
        watcher.accept(reader);
        if (event == XMLStreamConstants.START_ELEMENT) {
          enter(reader, ++depth);
        } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == rowDepth) {
          rowDepth = 0;
        } else if (event == XMLStreamConstants.DTD) {
          throw new Refused(name + " declares its own XML types, which no spreadsheet does.");
        }
      }
    } catch (XMLStreamException notXml) {
      // Pictures and printer settings are never loaded. In a damaged part that is loaded, the
      // library stops where this walk did.
    }
  }

  private void enter(XMLStreamReader element, int depth) {
    if (depth > Limits.NESTING) {
      throw Limits.exceeded(name, Limits.NESTING, "levels of nesting");
    }
    String tag = element.getLocalName();
    if (depth == 1) {
      root = tag;
    } else if (rowDepth == 0 && isRow(tag)) {
      rowDepth = depth;
      inThisRow = 0;
    } else if (LOOKUPS.contains(tag)) {
      rowDepth = 0;
    } else if (tag.equals("c")) {
      if ("d".equals(element.getAttributeValue(null, "t"))) {
        throw new Refused(
            name + " has its dates in Strict Open XML. Save it as an ordinary .xlsx workbook.");
      }
      String address = element.getAttributeValue(null, "r");
      if (address != null && address.chars().filter(c -> c > '9').count() > LONGEST_ADDRESS) {
        throw Limits.exceeded(name, Limits.COLUMNS, "columns");
      }
    }
  }

  /** Rows are read one at a time. Calculation chains and pivot caches are as long, and not read. */
  private boolean isRow(String tag) {
    return switch (root) {
      case "worksheet", "externalLink" -> tag.equals("row");
      case "document-content" -> tag.equals("table-row");
      case "calcChain" -> tag.equals("c");
      case "pivotCacheRecords" -> tag.equals("r");
      default -> false;
    };
  }

  private void count(int bytes) {
    unpacked += bytes;
    if (rowDepth > 0) {
      inThisRow += bytes;
    } else {
      outsideRows += bytes;
    }
    if (unpacked > Limits.UNPACKED_BYTES) {
      throw Limits.exceeded(name, Limits.UNPACKED_BYTES >> 20, "MB when unpacked");
    }
    if (inThisRow > BYTES_A_ROW) {
      throw Limits.exceeded(name, BYTES_A_ROW >> 20, "MB a row when unpacked");
    }
    if (outsideRows > Limits.LOOKUP_BYTES) {
      throw Limits.exceeded(name, Limits.LOOKUP_BYTES >> 20, "MB of texts or styles when unpacked");
    }
  }

  private final class Metered extends FilterInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int n = super.read(buffer, offset, length);
      count(Math.max(n, 0));
      return n;
    }
  }
}

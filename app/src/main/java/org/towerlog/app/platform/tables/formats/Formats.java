package org.towerlog.app.platform.tables.formats;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/** Reads a file by the format that its first bytes show. A format's library loads only then. */
public final class Formats {
  private Formats() {}

  public static boolean isWorkbook(byte[] bytes) {
    return Signatures.isZip(bytes) || Signatures.isOle(bytes);
  }

  public static boolean isJson(byte[] bytes) {
    return Signatures.isJson(bytes);
  }

  /** The decoded text, without a byte-order mark. Refuses binary files. */
  public static Reader text(String name, byte[] bytes, @Nullable Charset encoding) {
    return EncodedText.of(name, bytes, encoding).open();
  }

  /**
   * One grid for a text file; for a workbook, one for each tab.
   *
   * @param tab the only tab to read, or null for all
   */
  public static List<Grid> read(
      String name, byte[] bytes, @Nullable Charset encoding, @Nullable String tab) {
    if (bytes.length == 0) {
      throw new Refused(name + " is empty.");
    }
    if (!isWorkbook(bytes)) {
      EncodedText text = EncodedText.of(name, bytes, encoding);
      return List.of(isJson(bytes) ? JsonTable.read(name, text) : DelimitedText.read(name, text));
    }
    Tabs tabs = new Tabs(name, tab);
    try {
      if (Signatures.isOle(bytes)) {
        XlsTabs.read(name, bytes, tabs);
      } else if (WorkbookLimits.isOpenDocument(name, bytes)) {
        OdsTabs.read(name, bytes, tabs);
      } else {
        XlsxTabs.read(name, bytes, tabs);
      }
    } catch (Refused e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The libraries report damage through many kinds of unchecked exception.
      throw new Refused(
          name + " is damaged or cut short. Open it in a spreadsheet and save it again as .xlsx.");
    }
    return tabs.grids();
  }
}

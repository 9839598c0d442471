package org.towerlog.app.platform.tables.formats;

import java.util.List;

/**
 * The rows that hold anything, of a text file or of one tab of a workbook.
 *
 * @param tab empty for a text file
 * @param separator what stands between cells, or {@link #NO_SEPARATOR}
 * @param endsInMidLine whether the text ends without a line break
 */
public record Grid(String tab, List<Line> lines, char separator, boolean endsInMidLine) {
  static final char NO_SEPARATOR = 0;

  Grid(String tab, List<Line> lines) {
    this(tab, lines, NO_SEPARATOR, false);
  }

  /** The file, and the tab if there is one, as a message names them. */
  public static String where(String file, String tab) {
    return tab.isEmpty() ? file : file + ", tab \"" + tab + "\"";
  }
}

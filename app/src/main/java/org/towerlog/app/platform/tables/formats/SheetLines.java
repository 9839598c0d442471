package org.towerlog.app.platform.tables.formats;

import java.util.ArrayList;
import java.util.List;

/** Gathers the rows of a file's sheets, trims their cells, and holds the file to the limits. */
final class SheetLines {
  private List<Line> lines = new ArrayList<>();
  private int rows;
  private int cells;
  private int characters;

  /** Adds a row, unless it is empty. */
  void add(String where, int number, List<String> values) {
    List<String> trimmed = new ArrayList<>(values.size());
    int width = 0;
    int length = 0;
    for (String value : values) {
      if (value.length() > Limits.CELL_CHARACTERS) {
        throw Limits.exceeded(
            where + ", row " + number, Limits.CELL_CHARACTERS, "characters a cell");
      }
      String text = trim(value);
      trimmed.add(text);
      length += text.length();
      if (length > Limits.ROW_CHARACTERS) {
        throw Limits.exceeded(where + ", row " + number, Limits.ROW_CHARACTERS, "characters a row");
      }
      width = text.isEmpty() ? width : trimmed.size();
    }
    if (width > Limits.COLUMNS) {
      throw Limits.exceeded(where + ", row " + number, Limits.COLUMNS, "columns");
    }
    if (width > 0) {
      keep(where, new Line(number, values.size(), trimmed.subList(0, width)));
    }
  }

  /** The rows added since the last call. */
  List<Line> take() {
    List<Line> taken = lines;
    lines = new ArrayList<>();
    return taken;
  }

  private void keep(String where, Line line) {
    rows++;
    cells += line.width();
    characters += line.characters();
    if (rows > Limits.ROWS) {
      throw Limits.exceeded(where, Limits.ROWS, "rows a file");
    }
    if (cells > Limits.CELLS) {
      throw Limits.exceeded(where, Limits.CELLS, "cells a file");
    }
    if (characters > Limits.FILE_BYTES) {
      throw Limits.exceeded(where, Limits.FILE_BYTES, "characters a file");
    }
    lines.add(line);
  }

  static boolean isBlank(String value) {
    return trim(value).isEmpty();
  }

  private static String trim(String value) {
    int start = 0;
    int end = value.length();
    while (start < end && isSpace(value.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(value.charAt(end - 1))) {
      end--;
    }
    return value.substring(start, end);
  }

  /** Also no-break and zero-width spaces, and the byte-order marks left by joining files. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
  }
}

package org.towerlog.app.platform.tables.formats;

import java.util.List;

/**
 * The cells of one row, packed into one string, as a string for each cell would take several times
 * the memory. A cell from a workbook may start with a control character that gives its kind.
 */
public final class Line {
  /** A real number, written with a decimal point and no grouping. */
  public static final char NUMBER = 1;

  /** A real date whose format hides its year, so that nobody has seen or checked the year. */
  public static final char YEAR_HIDDEN = 2;

  /** A formula saved without its result. */
  public static final char NO_RESULT = 3;

  private final int number;
  private final int written;
  private final String text;
  private final int[] ends;

  public Line(int number, int written, List<String> cells) {
    this.number = number;
    this.written = written;
    this.text = String.join("", cells);
    this.ends = new int[cells.size()];
    int end = 0;
    for (int i = 0; i < ends.length; i++) {
      end += cells.get(i).length();
      ends[i] = end;
    }
  }

  /** A text from a file, without characters that would be taken for a kind. */
  static String plain(String text) {
    return text.chars().anyMatch(c -> c <= NO_RESULT)
        ? text.replaceAll("[\\x00-\\x03]", " ")
        : text;
  }

  public int number() {
    return number;
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    return ends.length;
  }

  /** The number of cells in the file, with the empty ones at the end. */
  public int written() {
    return written;
  }

  int characters() {
    return text.length();
  }

  public boolean is(int column, char kind) {
    return column >= 0
        && column < ends.length
        && start(column) < ends[column]
        && text.charAt(start(column)) == kind;
  }

  public boolean startsWithLetter(int column) {
    return start(column) < ends[column] && Character.isLetter(text.charAt(start(column)));
  }

  public String text(int column) {
    if (column < 0 || column >= ends.length || start(column) == ends[column]) {
      return "";
    }
    int start = start(column);
    return text.substring(text.charAt(start) <= NO_RESULT ? start + 1 : start, ends[column]);
  }

  private int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }
}

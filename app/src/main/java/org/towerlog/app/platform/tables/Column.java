package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column. How its numbers and dates are written is decided once, from all of its cells. */
public final class Column {
  static final int ABSENT = -1;

  private final Sheet sheet;
  private final int index;
  private final String heading;
  private final List<Line> lines;
  private @Nullable NumberStyle numbers;
  private @Nullable DateStyle dates;

  Column(Sheet sheet, int index, String heading, List<Line> lines) {
    this.sheet = sheet;
    this.index = index;
    this.heading = heading;
    this.lines = lines;
  }

  /** The position, from 0. */
  public int index() {
    return index;
  }

  /** The heading as the file spells it; may be empty. */
  public String heading() {
    return heading;
  }

  Sheet sheet() {
    return sheet;
  }

  /** The letters that a spreadsheet shows above the column. */
  String letters() {
    StringBuilder letters = new StringBuilder();
    for (int n = index + 1; n > 0; n = (n - 1) / 26) {
      letters.insert(0, (char) ('A' + (n - 1) % 26));
    }
    return letters.toString();
  }

  String label() {
    if (index == ABSENT) {
      return "column \"" + heading + "\"";
    }
    return "column " + letters() + (heading.isEmpty() ? "" : " (" + Cell.shortened(heading) + ")");
  }

  NumberStyle numbers() {
    if (numbers == null) {
      numbers = new NumberStyle(sheet, texts());
    }
    return numbers;
  }

  DateStyle dates() {
    if (dates == null) {
      dates = new DateStyle(sheet.hints().dates(), texts());
    }
    return dates;
  }

  private Stream<String> texts() {
    return lines.stream()
        .filter(line -> !line.is(index, Line.NUMBER))
        .map(line -> line.text(index))
        .filter(text -> !text.isEmpty());
  }
}

package org.towerlog.app.platform.tables;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towerlog.app.platform.tables.formats.Line;

/** Some lines of a sheet under their headings: what rows need in order to hand out cells. */
final class Columns {
  private final Sheet sheet;
  private final HeadingRow headings;
  private final Layout layout;
  private final List<Line> lines;
  private final List<Line> allLines;
  private final Map<Integer, Column> byIndex = new HashMap<>();
  private final Map<Heading, Column> byHeading = new HashMap<>();

  Columns(Sheet sheet, HeadingRow headings, Layout layout, List<Line> lines) {
    this(sheet, headings, layout, lines, lines);
  }

  private Columns(
      Sheet sheet, HeadingRow headings, Layout layout, List<Line> lines, List<Line> all) {
    this.allLines = all;
    this.sheet = sheet;
    this.headings = headings;
    this.layout = layout;
    this.lines = lines;
  }

  Columns over(List<Line> fewer) {
    return new Columns(sheet, headings, layout, fewer, allLines);
  }

  Sheet sheet() {
    return sheet;
  }

  HeadingRow headings() {
    return headings;
  }

  int headingRow() {
    return headings.line().number();
  }

  int width() {
    return headings.line().width();
  }

  List<Line> lines() {
    return lines;
  }

  /** Also the lines that were left out, which still show how dates and numbers are written. */
  List<Line> allLines() {
    return allLines;
  }

  /** Rows are made as they are asked for, so that a long table is held only once. */
  List<Row> rows() {
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return new Row(Columns.this, lines.get(index));
      }

      @Override
      public int size() {
        return lines.size();
      }
    };
  }

  Column at(int index) {
    return byIndex.computeIfAbsent(
        index, i -> new Column(this, i, headings.line().text(i), codes(i), line -> line.text(i)));
  }

  private Map<String, String> codes(int index) {
    Map<String, String> codes = new HashMap<>();
    for (Mapping.Code code : headings.mapping().codes()) {
      if (called(code.heading()).contains(index)) {
        codes.put(Mapping.plain(code.code()), code.meaning());
      }
    }
    return codes;
  }

  /** The positions of the columns that an answer about codes or rows names. */
  List<Integer> called(String name) {
    return headings.called(name, layout);
  }

  List<Column> all() {
    return IntStream.range(0, width()).mapToObj(this::at).toList();
  }

  List<Column> all(Heading heading) {
    sheet.asked(heading);
    return heading.isDate() && headings.splitsDates()
        ? List.of(one(heading))
        : headings.all(heading).stream().map(this::at).toList();
  }

  /** The column under the earliest of the heading's names, or an absent column of blanks. */
  Column one(Heading heading) {
    Column column = byHeading.get(heading);
    if (column == null) {
      column = first(heading);
      if (!(heading.isDate() && headings.splitsDates())) {
        for (int twin : headings.best(heading)) {
          requireSame(column, at(twin));
        }
      }
      byHeading.put(heading, column);
    }
    return column;
  }

  /** As {@link #one}, with no check of other columns under the same name. */
  Column first(Heading heading) {
    sheet.asked(heading);
    if (heading.isDate() && headings.splitsDates()) {
      return SplitDates.join(this);
    }
    List<Integer> found = headings.best(heading);
    return found.isEmpty()
        ? new Column(this, Column.ABSENT, heading.name(), Map.of(), line -> "")
        : at(found.get(0));
  }

  private void requireSame(Column first, Column twin) {
    for (Line line : first.index() == twin.index() ? List.<Line>of() : lines) {
      String other = line.text(twin.index());
      if (!other.isEmpty() && !other.equals(line.text(first.index()))) {
        throw new Row(this, line)
            .refuse(
                String.format(
                    "columns %s and %s are both headed \"%s\", and they differ. Rename or remove one",
                    first.letters(), twin.letters(), first.heading()));
      }
    }
  }
}

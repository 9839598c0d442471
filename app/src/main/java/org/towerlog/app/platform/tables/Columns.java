package org.towerlog.app.platform.tables;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Some lines of a sheet under their headings: what rows need in order to hand out cells. */
final class Columns {
  private final Sheet sheet;
  private final Line headings;
  private final List<Line> lines;
  private final Map<Integer, Column> byIndex = new HashMap<>();
  private final Map<Heading, Column> byHeading = new HashMap<>();

  Columns(Sheet sheet, Line headings, List<Line> lines) {
    this.sheet = sheet;
    this.headings = headings;
    this.lines = lines;
  }

  Sheet sheet() {
    return sheet;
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
    return byIndex.computeIfAbsent(index, i -> new Column(sheet, i, headings.text(i), lines));
  }

  List<Column> all() {
    return IntStream.range(0, headings.width()).mapToObj(this::at).toList();
  }

  List<Column> all(Heading heading) {
    return all().stream().filter(column -> heading.matches(column.heading())).toList();
  }

  /** The column under the earliest of the heading's names, or an absent column of blanks. */
  Column one(Heading heading) {
    return byHeading.computeIfAbsent(heading, this::choose);
  }

  private Column choose(Heading heading) {
    for (String key : heading.keys()) {
      List<Column> found =
          all().stream().filter(column -> Heading.key(column.heading()).equals(key)).toList();
      if (!found.isEmpty()) {
        found.stream().skip(1).forEach(twin -> requireSame(found.get(0), twin));
        return found.get(0);
      }
    }
    return new Column(sheet, Column.ABSENT, heading.name(), List.of());
  }

  private void requireSame(Column first, Column twin) {
    for (Line line : lines) {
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

package org.towerlog.app.platform.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.WrittenDate;

/** One column. How its numbers and dates are written is decided once, from all of its cells. */
public final class Column {
  static final int ABSENT = -1;

  /** Past this many different values a column is free text, and the rest are not counted. */
  private static final int MOST_VALUES = 2_000;

  private final Columns columns;
  private final int index;
  private final String heading;
  private final Map<String, String> codes;
  private final Function<Line, String> source;
  private boolean computed;
  private @Nullable NumberStyle numbers;
  private @Nullable DateStyle dates;
  private @Nullable Map<String, Integer> values;
  private String lastText = "";
  private @Nullable WrittenDate lastDate;

  Column(
      Columns columns,
      int index,
      String heading,
      Map<String, String> codes,
      Function<Line, String> source) {
    this.columns = columns;
    this.index = index;
    this.heading = heading;
    this.codes = codes;
    this.source = source;
  }

  /** Marks a column whose text is made from several cells. */
  Column computed() {
    computed = true;
    return this;
  }

  /** The position, from 0. */
  public int index() {
    return index;
  }

  /** The heading as the file spells it; may be empty. */
  public String heading() {
    return heading;
  }

  /** What an answer calls the column: its heading, unless that is empty or not its alone. */
  public String name() {
    return heading.length() <= Cell.SHOWN
            && columns.headings().headed(heading).equals(List.of(index))
        ? heading
        : "column " + letters();
  }

  /** Whether the column plays a role, by its heading or because the user said so. */
  public boolean is(Heading role) {
    return columns.headings().all(role).contains(index);
  }

  /** The role that the user gave the column, which may be {@link Mapping#IGNORE}. */
  public Optional<String> givenRole() {
    return columns.headings().given(index).stream().findFirst();
  }

  /** Whether the user has said which of this column's values to take, or to take them all. */
  public boolean isChosen() {
    return columns.headings().mapping().only().stream()
        .anyMatch(only -> columns.called(only.heading()).contains(index));
  }

  /** The different texts in the column, in the order of the file, with how many rows have each. */
  public Map<String, Integer> values() {
    if (values == null) {
      Map<String, Integer> counted = new LinkedHashMap<>();
      for (Line line : columns.lines()) {
        String text = text(line);
        if (counted.size() < MOST_VALUES || counted.containsKey(text)) {
          counted.merge(text, 1, Integer::sum);
        }
      }
      values = Collections.unmodifiableMap(counted);
    }
    return values;
  }

  public boolean anyCell(Predicate<Cell> test) {
    return columns.lines().stream().anyMatch(line -> test.test(new Cell(this, line)));
  }

  /** The cell's text, or what the user said that it means. */
  String text(Line line) {
    String text = source.apply(line);
    return codes.isEmpty() ? text : codes.getOrDefault(Mapping.plain(text), text);
  }

  /** Whether a workbook's cell is of a kind, and is read as it stands. */
  boolean holds(Line line, char kind) {
    return line.is(index, kind)
        && !computed
        && (codes.isEmpty() || !codes.containsKey(Mapping.plain(line.text(index))));
  }

  /** As {@link WrittenDate#of}. Rows in a run have the same date, which is parsed once. */
  @Nullable WrittenDate written(String text) {
    if (!text.equals(lastText)) {
      lastText = text;
      lastDate = WrittenDate.of(text);
    }
    return lastDate;
  }

  Sheet sheet() {
    return columns.sheet();
  }

  /** The letters that a spreadsheet shows above the column. */
  String letters() {
    StringBuilder letters = new StringBuilder();
    for (int n = index + 1; n > 0; n = (n - 1) / 26) {
      letters.insert(0, (char) ('A' + (n - 1) % 26));
    }
    return letters.toString();
  }

  /** The column as a message names it. */
  public String label() {
    if (index == ABSENT) {
      return "column \"" + heading + "\"";
    }
    return "column " + letters() + (heading.isEmpty() ? "" : " (" + Cell.shortened(heading) + ")");
  }

  NumberStyle numbers() {
    if (numbers == null) {
      numbers = new NumberStyle(sheet(), texts());
    }
    return numbers;
  }

  DateStyle dates() {
    if (dates == null) {
      dates = new DateStyle(sheet().hints().dates(), texts().map(this::written));
    }
    return dates;
  }

  private Stream<String> texts() {
    return columns.allLines().stream()
        .filter(line -> !holds(line, Line.NUMBER))
        .map(this::text)
        .filter(text -> !text.isEmpty());
  }
}

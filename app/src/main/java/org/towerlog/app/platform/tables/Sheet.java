package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Grid;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.app.platform.tables.spelling.DecimalMark;
import org.towerlog.app.platform.tables.spelling.WrittenNumber;
import org.towerlog.store.Refused;

/** The raw grid of a text file, or of one tab of a workbook. Empty rows are left out. */
public final class Sheet {
  private final String file;
  private final Grid grid;
  private final List<Line> lines;
  private final Hints hints;
  private final Columns columns;
  private @Nullable Boolean decimalCommas;

  Sheet(String file, Grid grid, Hints hints) {
    this.file = file;
    this.grid = grid;
    this.lines = grid.lines();
    this.hints = hints;
    this.columns =
        new Columns(
            this,
            new HeadingRow(new Line(0, 0, List.of()), Mapping.NONE, Mapping.NONE),
            Layout.of(),
            lines);
  }

  public String file() {
    return file;
  }

  /** The tab's name; empty for a text file. */
  public String tab() {
    return grid.tab();
  }

  /** The file, and the tab if there is one, as a message names them. */
  public String where() {
    return Grid.where(file, tab());
  }

  /** Every row that holds something, titles and headings too. Cells are reached by position. */
  public List<Row> rows() {
    return columns.rows();
  }

  /** The table under the first row that has all these headings, if there is one. */
  public Optional<Table> find(Heading... required) {
    return find(Layout.of(required));
  }

  public Optional<Table> find(Layout layout) {
    return HeadingSearch.find(this, layout);
  }

  /** As {@link #find}, but asks for the columns that are missing. */
  public Table table(Heading... required) {
    return find(required)
        .orElseThrow(() -> HeadingSearch.notFound(List.of(this), Layout.of(required)));
  }

  Row row(Line line) {
    return new Row(columns, line);
  }

  /** Notes that the import knows a role, so that an answer that names another can be refused. */
  void asked(Heading role) {
    Reading reading = hints.reading();
    if (reading != null) {
      reading.asked(role);
    }
  }

  /** A refusal, to be thrown, that names the file and tab. */
  public Refused refuse(String cause) {
    return new Refused(where() + ": " + Cell.sentence(cause));
  }

  List<Line> lines() {
    return lines;
  }

  Hints hints() {
    return hints;
  }

  char separator() {
    return grid.separator();
  }

  boolean endsInMidLine() {
    return grid.endsInMidLine();
  }

  /** Whether any cell is a number that can only have a decimal comma. */
  boolean hasDecimalCommas() {
    if (decimalCommas == null) {
      decimalCommas =
          lines.stream()
              .flatMap(line -> IntStream.range(0, line.width()).mapToObj(line::text))
              .anyMatch(t -> t.contains(",") && WrittenNumber.of(t).shows() == DecimalMark.COMMA);
    }
    return decimalCommas;
  }
}

package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.store.Refused;
import org.towerlog.ui.Words;

/**
 * The rows of data under a row of headings. Empty rows, repeats of the headings, and rows of units,
 * totals and notes are not among them, nor are those that the user chose to leave out.
 */
public final class Table {
  private static final int CELLS_LISTED = 8;

  private final Sheet sheet;
  private final int headingsAt;
  private final Layout layout;
  private final HeadingRow headings;
  private @Nullable TableBody body;
  private @Nullable Columns chosen;
  private boolean noted;

  Table(Sheet sheet, int headingsAt, HeadingRow headings, Layout layout) {
    this.sheet = sheet;
    this.headingsAt = headingsAt;
    this.headings = headings;
    this.layout = layout;
  }

  /** The rows are sorted out only when they are needed, as many tables are only looked for. */
  private TableBody body() {
    if (body == null) {
      body = new TableBody(sheet, headings, layout, headingsAt + 1);
    }
    return body;
  }

  private Columns chosen() {
    if (chosen == null) {
      chosen = RowChoice.apply(body().data(), layout);
    }
    return chosen;
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<Row> rows() {
    Reading reading = sheet.hints().reading();
    if (reading != null && !noted) {
      noted = true;
      reading.read(headings, sheet, layout);
      body().margins().forEach((line, kind) -> reading.remark(kind.remark, listed(line)));
      int left = body().data().lines().size() - chosen().lines().size();
      if (left > 0) {
        reading.remark(
            "Left out of " + sheet.where() + ", as chosen: " + Words.count(left, "row") + ".",
            null);
      }
    }
    return chosen().rows();
  }

  /** This table with fewer rows. */
  public Table where(Predicate<Row> wanted) {
    List<Row> rows = rows();
    List<Line> lines = chosen().lines();
    Table fewer = new Table(sheet, headingsAt, headings, layout);
    fewer.body = body;
    fewer.noted = true;
    fewer.chosen =
        chosen()
            .over(
                IntStream.range(0, lines.size())
                    .filter(i -> wanted.test(rows.get(i)))
                    .mapToObj(lines::get)
                    .toList());
    return fewer;
  }

  private String listed(Line line) {
    return sheet.where()
        + ", row "
        + line.number()
        + ": "
        + IntStream.range(0, line.width())
            .mapToObj(line::text)
            .filter(text -> !text.isEmpty())
            .limit(CELLS_LISTED)
            .map(Cell::shortened)
            .collect(Collectors.joining(", "));
  }

  public boolean isEmpty() {
    return body().data().lines().isEmpty();
  }

  /** The rows of units or further headings, just under the headings. */
  public List<Row> unitRows() {
    return margins(Margins.Kind.UNITS);
  }

  /** As {@link #columns()}, with any further columns that only a row of units heads. */
  public List<Column> columnsWithUnits() {
    int width = unitRows().stream().mapToInt(Row::width).reduce(headings.line().width(), Math::max);
    return IntStream.range(0, width).mapToObj(this::column).toList();
  }

  /**
   * What stands over a column where headings take two rows, as "Chinook" does over "Up" and "Down":
   * the fullest reading first, and the heading alone last. A merged cell's text is in its first
   * column.
   */
  public List<String> labelsOf(Column column) {
    String below =
        unitRows().stream()
            .map(row -> row.get(column.index()).asWritten())
            .collect(Collectors.joining(" "))
            .strip();
    String heading = below.isEmpty() ? column.heading() : merged(headings.line(), column.index());
    String above = headingsAt == 0 ? "" : merged(sheet.lines().get(headingsAt - 1), column.index());
    return Stream.of(above + " " + heading + " " + below, heading + " " + below, column.heading())
        .map(String::strip)
        .distinct()
        .toList();
  }

  /** A text in the first column is a title, which is over no column in particular. */
  private static String merged(Line line, int column) {
    return IntStream.iterate(column, i -> i > 0, i -> i - 1)
        .mapToObj(line::text)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Refuses a table that lacks a column which the user has named. */
  public void requireColumn(String name) {
    if (headings.headed(name).isEmpty()) {
      throw headingRow().refuse(HeadingSearch.lacks(headings.line(), List.of(Heading.of(name))));
    }
  }

  /** The rows of notes, among the data and beneath it. */
  public List<Row> noteRows() {
    return margins(Margins.Kind.NOTE);
  }

  private List<Row> margins(Margins.Kind kind) {
    return body().margins().entrySet().stream()
        .filter(margin -> margin.getValue() == kind)
        .map(margin -> sheet.row(margin.getKey()))
        .toList();
  }

  /** Whether the dates are put together from columns of year, month and day. */
  public boolean splitsDates() {
    return headings.splitsDates();
  }

  /** The questions, to be thrown, that can be asked about this table. */
  public Questions ask() {
    return new Questions(chosen(), layout);
  }

  /** The column at a position, from 0. */
  public Column column(int index) {
    return chosen().at(index);
  }

  public Row headingRow() {
    return sheet.rows().get(headingsAt);
  }

  /** The rows above the headings, top first: titles, and the upper rows of tall headings. */
  public List<Row> titleRows() {
    return sheet.rows().subList(0, headingsAt);
  }

  /** Every column up to the last heading, left to right; also those with no heading. */
  public List<Column> columns() {
    return chosen().all();
  }

  /** Every column under any of the heading's names, left to right. */
  public List<Column> columns(Heading heading) {
    return chosen().all(heading);
  }

  public boolean has(Heading heading) {
    sheet.asked(heading);
    return headings.has(heading);
  }

  /**
   * The column under the earliest of the heading's names. Asks if there is none, and refuses if two
   * have that name and their cells differ.
   */
  public Column column(Heading heading) {
    if (!has(heading)) {
      throw ask().columns(HeadingSearch.lacks(headings.line(), List.of(heading)), List.of(heading));
    }
    return chosen().one(heading);
  }

  /** A refusal, to be thrown, that names the file and tab. */
  public Refused refuse(String cause) {
    return sheet.refuse(cause);
  }
}

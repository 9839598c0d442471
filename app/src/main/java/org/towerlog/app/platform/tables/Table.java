package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

  boolean isEmpty() {
    return body().data().lines().isEmpty();
  }

  /** The rows of units or further headings, just under the headings. */
  public List<Row> unitRows() {
    return margins(Margins.Kind.UNITS);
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

package org.towerlog.app.platform.tables;

import java.util.List;
import org.towerlog.store.Refused;

/** The rows under a row of headings, without empty rows and without repeats of the headings. */
public final class Table {
  private final Sheet sheet;
  private final int headingsAt;
  private final Columns columns;

  Table(Sheet sheet, int headingsAt, List<Heading> required) {
    this.sheet = sheet;
    this.headingsAt = headingsAt;
    Line headings = sheet.lines().get(headingsAt);
    List<Line> body = new TableBody(sheet, headings, required).from(headingsAt + 1);
    this.columns = new Columns(sheet, headings, body);
  }

  public Sheet sheet() {
    return sheet;
  }

  public List<Row> rows() {
    return columns.rows();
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
    return columns.all();
  }

  /** Every column under any of the heading's names, left to right. */
  public List<Column> columns(Heading heading) {
    return columns.all(heading);
  }

  public boolean has(Heading heading) {
    return !columns(heading).isEmpty();
  }

  /**
   * The column under the earliest of the heading's names. Refuses if there is none, or if two have
   * that name and their cells differ.
   */
  public Column column(Heading heading) {
    if (!has(heading)) {
      throw headingRow().refuse("there is no column headed \"" + heading + "\"");
    }
    return columns.one(heading);
  }

  /** A refusal, to be thrown, that names the file and tab. */
  public Refused refuse(String cause) {
    return sheet.refuse(cause);
  }
}

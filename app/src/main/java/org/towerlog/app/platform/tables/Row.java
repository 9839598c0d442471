package org.towerlog.app.platform.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.towerlog.app.platform.tables.formats.Line;
import org.towerlog.store.Refused;

/** One row of a sheet or table. A cell beyond its end is blank. */
public final class Row {
  private final Columns columns;
  private final Line line;

  Row(Columns columns, Line line) {
    this.columns = columns;
    this.line = line;
  }

  /** The number that a spreadsheet shows beside the row, from 1. */
  public int number() {
    return line.number();
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    return line.width();
  }

  /** The cell in {@link Table#column}, or a blank one if the table has no such column. */
  public Cell get(Heading heading) {
    return get(columns.one(heading));
  }

  public Cell get(Column column) {
    return new Cell(column, line);
  }

  /** The cell at a position, from 0. */
  public Cell get(int index) {
    return get(columns.at(index));
  }

  public List<Cell> cells() {
    return IntStream.range(0, width()).mapToObj(this::get).toList();
  }

  /** The file, tab and row, as a message names them. */
  public String where() {
    return columns.sheet().where() + ", row " + number();
  }

  /** A refusal, to be thrown, that names the file, tab and row. */
  public Refused refuse(String cause) {
    return new Refused(where() + ": " + Cell.sentence(cause));
  }
}

package org.towerlog.fuzz;

import java.util.List;
import java.util.function.Consumer;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.store.Refused;

/** Any bytes, read as a table in every way, give values or a refusal and nothing else. */
public final class TableFuzzer {
  private static final List<Consumer<Cell>> READINGS =
      List.of(
          Cell::text,
          Cell::wholeOrNull,
          Cell::decimal,
          Cell::date,
          cell -> cell.date(2023),
          cell -> cell.dateIn(2023),
          Cell::time,
          Cell::hour);

  private TableFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    unlessRefused(() -> InputFile.of("fuzz", bytes).sheets(Hints.NONE).forEach(TableFuzzer::read));
  }

  private static void read(Sheet sheet) {
    for (Row row : sheet.rows()) {
      for (Cell cell : row.cells()) {
        READINGS.forEach(reading -> unlessRefused(() -> reading.accept(cell)));
      }
    }
    Heading day = Heading.of("Day");
    sheet.table(day).rows().forEach(row -> row.get(day).monthDay());
  }

  private static void unlessRefused(Runnable reading) {
    try {
      reading.run();
    } catch (Refused refused) {
      if (!String.valueOf(refused.getMessage()).startsWith("fuzz")) {
        throw new AssertionError("A refusal must name the file", refused);
      }
    }
  }
}

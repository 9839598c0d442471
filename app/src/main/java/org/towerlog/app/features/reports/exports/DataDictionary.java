package org.towerlog.app.features.reports.exports;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.towerlog.app.platform.output.Report;

/** Says what each column of the exported tables holds. */
final class DataDictionary {
  private record Entry(String table, String column, String type, String meaning) {}

  private DataDictionary() {}

  static Report of(Map<String, Report> tables) {
    Properties meanings = meanings();
    List<Entry> entries = new ArrayList<>();
    tables.forEach(
        (name, table) -> {
          for (int i = 0; i < table.fields().size(); i++) {
            String column = table.fields().get(i).name();
            String family =
                column.replaceFirst("^shares_.*", "shares").replaceFirst(".*_(up|down)$", "$1");
            String meaning =
                meanings.getProperty(name + "." + family, meanings.getProperty(family, ""));
            entries.add(new Entry(name, column, type(table, i), meaning));
          }
        });
    return Report.rows(entries)
        .field("table", Entry::table)
        .field("column", Entry::column)
        .field("type", Entry::type)
        .field("meaning", Entry::meaning)
        .build();
  }

  private static String type(Report table, int column) {
    Object value =
        table.rows().stream()
            .map(row -> row.get(column))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (value instanceof Number) {
      return "number";
    }
    if (value instanceof Boolean) {
      return "true or false";
    }
    if (value instanceof LocalDate) {
      return "date";
    }
    return value == null ? "empty" : "text";
  }

  private static Properties meanings() {
    try (InputStream in = DataDictionary.class.getResourceAsStream("dictionary.properties")) {
      Properties meanings = new Properties();
      meanings.load(Objects.requireNonNull(in));
      return meanings;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

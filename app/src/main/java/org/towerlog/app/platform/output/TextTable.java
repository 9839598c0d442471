package org.towerlog.app.platform.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.Words;

/** A report in columns for a terminal: rounded, with a dash for what is unknown. */
final class TextTable {
  private TextTable() {}

  static String of(Report report) {
    return report.single() ? pairs(report) : columns(report);
  }

  private static String pairs(Report report) {
    int width = report.fields().stream().mapToInt(f -> f.name().length()).max().orElse(0);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < report.fields().size(); i++) {
      Report.Field field = report.fields().get(i);
      String line = pad(field.name(), width, false) + cell(report.rows().get(0).get(i), field);
      text.append(line.stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String columns(Report report) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(report.rows().size() + 1L).toList();
    for (int i = 0; i < report.fields().size(); i++) {
      Report.Field field = report.fields().get(i);
      List<String> cells = new ArrayList<>(List.of(field.name()));
      boolean numeric = false;
      for (List<@Nullable Object> row : report.rows()) {
        cells.add(cell(row.get(i), field));
        numeric |= row.get(i) instanceof Number;
      }
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      for (int line = 0; line < lines.size(); line++) {
        lines.get(line).append(pad(cells.get(line), width, numeric));
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  private static String pad(String text, int width, boolean right) {
    String space = " ".repeat(width - text.length());
    return (right ? space + text : text + space) + "  ";
  }

  private static String cell(@Nullable Object value, Report.Field field) {
    if (value instanceof Double number) {
      return Words.number(number, field.decimals());
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value == null ? "-" : value.toString().replaceAll("\\p{Cntrl}", " ");
  }
}

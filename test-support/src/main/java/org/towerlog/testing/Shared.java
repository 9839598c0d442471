package org.towerlog.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The reference data. The reports' tables, under {@code published/}, are in the project. The rest
 * lies beside the checkout: a test that needs it is skipped without it, but not in CI.
 */
public final class Shared {
  private Shared() {}

  public static Path file(String relative) {
    Path root = Path.of(System.getProperty("towerlog.root"));
    if (relative.startsWith("published/")) {
      return root.resolve("test-support").resolve(relative);
    }
    Path file = root.resolve("../shared").resolve(relative).normalize();
    Needs.skipUnless(Files.exists(file), "../shared/" + relative);
    return file;
  }

  /** The rows of a CSV file with no commas inside its cells, by heading. */
  public static List<Map<String, String>> rows(String relative) {
    try {
      List<String> lines = Files.readAllLines(file(relative));
      String[] headings = cells(lines.get(0));
      List<Map<String, String>> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = cells(line);
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(headings.length, cells.length); i++) {
          row.putIfAbsent(headings[i], cells[i]);
        }
        rows.add(row);
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String[] cells(String line) {
    return line.replace("\"", "").replace("\uFEFF", "").strip().split("\\s*,\\s*", -1);
  }
}

package org.towerlog.estimates.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towerlog.testing.Shared;

/** Reads the reports' tables. */
public final class Published {
  private Published() {}

  /** The rows of a table that hold the given values, as heading, value, heading, value. */
  public static List<Map<String, String>> rows(String table, String... where) {
    List<Map<String, String>> rows = new ArrayList<>(Shared.rows("published/" + table + ".csv"));
    for (int i = 0; i < where.length; i += 2) {
      String heading = where[i];
      String value = where[i + 1];
      rows.removeIf(row -> !value.equals(row.get(heading)));
    }
    assertThat(rows).as(table + Arrays.toString(where)).isNotEmpty();
    return rows;
  }

  public static double number(Map<String, String> row, String heading) {
    return Double.parseDouble(row.get(heading));
  }

  public static int whole(Map<String, String> row, String heading) {
    return Integer.parseInt(row.get(heading));
  }

  /** One column by another that holds years. */
  public static SortedMap<Integer, Double> column(
      List<Map<String, String>> rows, String year, String heading) {
    SortedMap<Integer, Double> column = new TreeMap<>();
    rows.forEach(row -> column.putIfAbsent(whole(row, year), number(row, heading)));
    return column;
  }

  /** The filled cells of the columns age_3, age_4 and so on, whose headings may have a suffix. */
  public static SortedMap<Integer, Double> ages(Map<String, String> row, String suffix) {
    SortedMap<Integer, Double> ages = new TreeMap<>();
    for (int age = 1; age < 10; age++) {
      if (!row.getOrDefault("age_" + age + suffix, "").isEmpty()) {
        ages.put(age, number(row, "age_" + age + suffix));
      }
    }
    return ages;
  }

  /** Asserts that a value rounds to a printed cell. */
  public static void assertPrinted(double value, Map<String, String> row, String heading) {
    BigDecimal printed = new BigDecimal(row.get(heading));
    assertThat(value)
        .as(heading + " of " + row)
        .isCloseTo(printed.doubleValue(), within(printed.ulp().doubleValue() / 2));
  }
}

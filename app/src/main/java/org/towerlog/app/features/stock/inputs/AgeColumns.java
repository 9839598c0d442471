package org.towerlog.app.features.stock.inputs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Column;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.store.stock.Harvest;
import org.towerlog.ui.Words;

/** The columns of a table that split a year's fish by age, as numbers of fish or as percentages. */
final class AgeColumns {
  /** A total age, or a European one such as 1.3. */
  private static final Pattern AGE =
      Pattern.compile("(?:age)?(\\d{1,2})(?:\\.(\\d))?(percent|pct)?");

  /** How far the ages may miss their total, as printed tables do through rounding. */
  private static final double SLACK = 0.02;

  private static final double SLACK_FISH = 3;
  private static final Heading SAMPLE = Heading.of("sample_size", "n");

  private final Map<Column, Integer> ages = new LinkedHashMap<>();
  private final boolean percent;
  private final boolean hasSampleSizes;

  AgeColumns(Table table) {
    Set<Boolean> inPercent = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (Column column : table.columns()) {
      Matcher heading = AGE.matcher(Heading.key(column.heading()));
      if (heading.matches()) {
        if (!seen.add(heading.group())) {
          throw table.headingRow().get(column).refuse("this age has two columns");
        }
        ages.put(column, totalAge(table.headingRow().get(column), heading));
        inPercent.add(heading.group(3) != null || column.heading().contains("%"));
      }
    }
    if (inPercent.size() > 1) {
      throw table
          .headingRow()
          .refuse("some ages are headed as fish and others as percentages. Give them all one way");
    }
    percent = inPercent.contains(true);
    hasSampleSizes =
        table.has(SAMPLE) && table.rows().stream().anyMatch(row -> !row.get(SAMPLE).isMissing());
  }

  /** The age in a cell, such as 5 or 1.3, as a total age. */
  static int totalAge(Cell cell) {
    Matcher age = AGE.matcher(Heading.key(cell.text().replace(',', '.')));
    if (!age.matches()) {
      throw cell.refuse("this is not an age such as 5 or 1.3");
    }
    return totalAge(cell, age);
  }

  /** A European age counts winters in fresh water and at sea; the egg's winter makes one more. */
  private static int totalAge(Cell cell, Matcher age) {
    int total =
        Integer.parseInt(age.group(1))
            + (age.group(2) == null ? 0 : Integer.parseInt(age.group(2)) + 1);
    if (total < 1 || total > Harvest.OLDEST) {
      throw cell.refuse("a total age must be from 1 to " + Harvest.OLDEST);
    }
    return total;
  }

  boolean isEmpty() {
    return ages.isEmpty();
  }

  /**
   * The row's fish, or null when it has no figures. A blank age is unknown, unless the others make
   * up the total.
   */
  @Nullable FishYear read(Row row, Cell totalCell) {
    Double total = YearTables.fishOrNull(totalCell);
    SortedMap<Integer, Double> byAge = new TreeMap<>();
    Set<Integer> blank = new HashSet<>();
    ages.forEach(
        (column, age) -> {
          if (row.get(column).isMissing()) {
            blank.add(age);
          } else {
            byAge.merge(age, YearTables.fish(row.get(column)), Double::sum);
          }
        });
    if (byAge.isEmpty()) {
      return total == null ? null : FishYear.unaged(total);
    }
    if (total == null && (percent || !blank.isEmpty())) {
      throw totalCell.refuse(
          percent
              ? "percentages by age need the year's total"
              : "a row with a blank age needs its total. Or write 0 for an age with no fish");
    }
    byAge.replaceAll((age, value) -> percent && total != null ? value / 100 * total : value);
    double sum = FishYear.ofAges(byAge).total();
    double all = total == null ? sum : total;
    requireSum(row, sum, all, blank.isEmpty());
    if (sum >= all - 0.5) {
      blank.forEach(age -> byAge.putIfAbsent(age, 0.0));
    } else {
      byAge.keySet().removeAll(blank);
    }
    return new FishYear(all, byAge, !hasSampleSizes || !row.get(SAMPLE).isMissing());
  }

  /** The row's ages as shares that add up to 1; empty when it has no fish. */
  Map<Integer, Double> shares(Row row) {
    if (ages.keySet().stream().allMatch(column -> row.get(column).isMissing())) {
      return Map.of();
    }
    Map<Integer, Double> values = new TreeMap<>();
    ages.forEach(
        (column, age) -> {
          if (row.get(column).isMissing()) {
            throw row.get(column)
                .refuse("a composition needs every age. Write 0 for an age with no fish");
          }
          values.merge(age, YearTables.fish(row.get(column)), Double::sum);
        });
    FishYear all = FishYear.ofAges(values);
    if (percent) {
      requireSum(row, all.total(), 100, true);
    }
    return all.shares();
  }

  private void requireSum(Row row, double sum, double total, boolean everyAge) {
    double slack = SLACK * total + (percent ? 0 : SLACK_FISH);
    if (sum > total + slack || (everyAge && sum < total - slack)) {
      throw row.refuse(
          percent
              ? "the ages add up to " + Words.plain(100 * sum / total) + "%, not 100%"
              : "the ages add up to %s fish, but the total is %s. If they are percentages, head them like age_4_percent"
                  .formatted(Words.plain(sum), Words.plain(total)));
    }
  }
}

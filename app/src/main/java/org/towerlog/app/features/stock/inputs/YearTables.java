package org.towerlog.app.features.stock.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.estimates.stock.catchage.Survey;
import org.towerlog.store.stock.Harvest;

/** Reads the tables that have one row a year and no ages. */
final class YearTables {
  static final Heading YEAR = Heading.of("year", "return_year", "run_year", "calendar_year");
  private static final Heading BROOD_YEAR = Heading.of("brood_year", "brood", "year");
  private static final Heading SPAWNERS =
      Heading.of("spawners", "total_spawners", "escapement", "S");
  private static final Heading RECRUITS =
      Heading.of("recruits", "total_return", "return", "returns", "recruitment", "R");
  private static final Heading INDEX = Heading.of("index", "aerial_count", "count");
  private static final Heading GRADE = Heading.of("grade", "mean_grade");
  private static final Heading WEIGHT = Heading.of("weight");
  private static final Heading MAINSTEM = Heading.of("mainstem_count");
  private static final Heading STOCK = Heading.of("stock_count");
  private static final Heading INRIVER = Heading.of("inriver_harvest");
  private static final Heading BETWEEN = Heading.of("harvest_between");

  static final Layout PAIRS = Layout.of(YEAR, MAINSTEM, STOCK, INRIVER, BETWEEN);

  private YearTables() {}

  /** A brood with a blank figure, as one that is still returning has, is left out and noted. */
  static List<SpawnerRecruit> broods(InputFile file, Hints hints, List<String> notes) {
    Table table = file.table(hints, BROOD_YEAR, SPAWNERS, RECRUITS);
    List<SpawnerRecruit> broods = new ArrayList<>();
    List<Integer> blank = new ArrayList<>();
    byYear(table, BROOD_YEAR)
        .forEach(
            (year, row) -> {
              Double spawners = fishOrNull(row.get(SPAWNERS));
              Double recruits = fishOrNull(row.get(RECRUITS));
              if (spawners != null && recruits != null) {
                broods.add(new SpawnerRecruit(year, spawners, recruits));
              } else {
                blank.add(year);
              }
            });
    if (broods.isEmpty()) {
      throw table.refuse("too few years: no row has both spawners and recruits");
    }
    if (!blank.isEmpty()) {
      notes.add("Left out for a blank figure: brood years " + YearList.of(blank) + ".");
    }
    return broods;
  }

  static SortedMap<Integer, Survey> index(InputFile file, Hints hints) {
    SortedMap<Integer, Survey> index = new TreeMap<>();
    Table table = file.table(hints, YEAR, INDEX);
    byYear(table, YEAR)
        .forEach(
            (year, row) -> {
              Double count = fishOrNull(row.get(INDEX));
              if (count != null) {
                index.put(year, at(row, () -> survey(table, row, count)));
              }
            });
    return index;
  }

  private static Survey survey(Table table, Row row, double count) {
    if (!row.get(WEIGHT).isMissing()) {
      return new Survey(count, row.get(WEIGHT).decimal());
    }
    if (!table.has(GRADE) && !table.has(WEIGHT)) {
      return Survey.ungraded(count);
    }
    return Survey.graded(count, row.get(table.has(GRADE) ? GRADE : WEIGHT).decimal());
  }

  static List<PairedSonar> pairs(Table table) {
    List<PairedSonar> pairs = new ArrayList<>();
    byYear(table, YEAR)
        .forEach(
            (year, row) ->
                pairs.add(
                    at(
                        row,
                        () ->
                            new PairedSonar(
                                year,
                                fish(row.get(MAINSTEM)),
                                fish(row.get(STOCK)),
                                fish(row.get(INRIVER)),
                                fish(row.get(BETWEEN))))));
    return pairs;
  }

  static SortedMap<Integer, Row> byYear(Table table, Heading heading) {
    SortedMap<Integer, Row> rows = new TreeMap<>();
    for (Row row : rows(table)) {
      Row earlier = rows.put(year(row.get(heading)), row);
      if (earlier != null) {
        throw row.get(heading)
            .refuse(
                "this year is also in row "
                    + earlier.number()
                    + ". A file holds one stock, with each year once");
      }
    }
    return rows;
  }

  static List<Row> rows(Table table) {
    if (table.rows().isEmpty()) {
      throw table.refuse("there are no years under the headings");
    }
    return table.rows();
  }

  /** Any year is taken, as simulated stocks often count theirs from 1. */
  static int year(Cell cell) {
    return cell.whole(0, 9999);
  }

  static double fish(Cell cell) {
    double fish = cell.decimal();
    if (!(fish >= 0 && fish <= Harvest.MOST_FISH)) {
      throw cell.refuse("a number of fish must be from 0 to a billion");
    }
    return fish;
  }

  static @Nullable Double fishOrNull(Cell cell) {
    return cell.isMissing() ? null : fish(cell);
  }

  /** Makes a value, and names the row if the value refuses its figures. */
  private static <T> T at(Row row, Supplier<T> value) {
    try {
      return value.get();
    } catch (CannotEstimate e) {
      throw row.refuse(String.valueOf(e.getMessage()));
    }
  }
}

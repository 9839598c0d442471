package org.towerlog.app.features.stock.inputs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.store.Refused;

/** Reads escapements and harvests, by year and age. */
final class FishTables {
  private static final Heading YEAR = YearTables.YEAR;
  private static final Heading ESCAPEMENT = Heading.of("escapement", "spawners", "total");
  private static final Heading CV = Heading.of("cv");
  private static final Heading SE = Heading.of("se");
  private static final Heading FEMALES = Heading.of("female_percent", "percent_female");
  private static final Heading FISHERY = Heading.of("fishery", "gear");
  private static final Heading HARVEST = Heading.of("total", "harvest", "catch", "fish");
  private static final Heading AGE = Heading.of("age", "total_age", "european_age");
  static final Layout HARVESTS = Layout.of(YEAR).with(FISHERY, HARVEST, AGE);
  static final Layout AGE_SHARES = Layout.of(YEAR);
  private static final int MOST_FISHERIES = 50;

  private FishTables() {}

  static Escapements escapements(InputFile file, Hints hints) {
    Table table = file.table(hints, YEAR, ESCAPEMENT);
    AgeColumns ages = new AgeColumns(table);
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    Map<Integer, Double> cvs = new TreeMap<>();
    Map<Integer, Double> females = new TreeMap<>();
    YearTables.byYear(table, YEAR)
        .forEach(
            (year, row) -> {
              FishYear fish = ages.read(row, row.get(ESCAPEMENT));
              if (fish == null) {
                return;
              }
              years.put(year, fish);
              if (!row.get(CV).isMissing()) {
                cvs.put(year, within(row.get(CV), 2, "a CV is a fraction, such as 0.12"));
              } else if (!row.get(SE).isMissing() && fish.total() > 0) {
                cvs.put(year, YearTables.fish(row.get(SE)) / fish.total());
              }
              if (!row.get(FEMALES).isMissing()) {
                females.put(
                    year,
                    within(row.get(FEMALES), 100, "a percentage must be from 0 to 100") / 100);
              }
            });
    if (!females.isEmpty() && Collections.max(females.values()) <= 0.01) {
      throw table.refuse(
          "no year has more than 1% females. Write female_percent as 45, not as 0.45");
    }
    return new Escapements(new FishSeries("escapement", years), cvs, females);
  }

  /**
   * Reads a row for each fishery and year, or one for each fishery, year and age.
   *
   * @param fishery the fishery of a file that has no such column; null calls it "harvest"
   */
  static List<FishSeries> harvests(Table table, @Nullable String fishery) {
    AgeColumns ages = new AgeColumns(table);
    if (ages.isEmpty() && !table.has(HARVEST)) {
      throw table
          .headingRow()
          .refuse("there is no column headed \"total\", and none for an age, such as \"age_4\"");
    }
    if (fishery != null && table.has(FISHERY)) {
      throw table.refuse("the file names its fisheries, so do not give one as well");
    }
    Map<String, SortedMap<Integer, List<Row>>> rows = new LinkedHashMap<>();
    for (Row row : YearTables.rows(table)) {
      String name =
          table.has(FISHERY)
              ? fishery(row.get(FISHERY))
              : Fisheries.id(Objects.requireNonNullElse(fishery, "harvest"));
      rows.computeIfAbsent(name, n -> new TreeMap<>())
          .computeIfAbsent(YearTables.year(row.get(YEAR)), y -> new ArrayList<>())
          .add(row);
    }
    if (rows.size() > MOST_FISHERIES) {
      throw table.refuse("there are more than " + MOST_FISHERIES + " fisheries");
    }
    List<FishSeries> harvests = new ArrayList<>();
    rows.forEach(
        (name, byYear) -> {
          SortedMap<Integer, FishYear> years = new TreeMap<>();
          byYear.forEach(
              (year, its) ->
                  years.compute(
                      year,
                      (y, none) -> table.has(AGE) ? downTheRows(its) : alongTheRow(its, ages)));
          harvests.add(
              table.has(AGE)
                  ? withEveryAge(new FishSeries(name, years))
                  : new FishSeries(name, years));
        });
    return harvests;
  }

  /** Each year's age composition, whatever its total. A year with no ages is passed over. */
  static SortedMap<Integer, Map<Integer, Double>> ageShares(Table table) {
    AgeColumns ages = new AgeColumns(table);
    if (ages.isEmpty()) {
      throw table.headingRow().refuse("there is no column for an age, such as \"age_4\"");
    }
    SortedMap<Integer, Map<Integer, Double>> years = new TreeMap<>();
    YearTables.byYear(table, YEAR).forEach((year, row) -> years.put(year, ages.shares(row)));
    years.values().removeIf(Map::isEmpty);
    return years;
  }

  private static @Nullable FishYear alongTheRow(List<Row> rows, AgeColumns ages) {
    if (rows.size() > 1) {
      throw rows.get(1)
          .get(YEAR)
          .refuse("this fishery's year is also in row " + rows.get(0).number());
    }
    return ages.read(rows.get(0), rows.get(0).get(HARVEST));
  }

  private static FishYear downTheRows(List<Row> rows) {
    if (rows.size() == 1 && rows.get(0).get(AGE).isMissing()) {
      return FishYear.unaged(YearTables.fish(rows.get(0).get(HARVEST)));
    }
    Map<Integer, Double> byAge = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      Cell age = row.get(AGE);
      if (!seen.add(age.text())) {
        throw age.refuse("this age is given twice for the fishery and year");
      }
      byAge.merge(AgeColumns.totalAge(age), YearTables.fish(row.get(HARVEST)), Double::sum);
    }
    return FishYear.ofAges(byAge);
  }

  /** A year whose listed ages make up its total had no fish of any other age. */
  static FishSeries withEveryAge(FishSeries series) {
    Set<Integer> ages = series.ages();
    SortedMap<Integer, FishYear> years = new TreeMap<>(series.years());
    years.replaceAll(
        (year, fish) -> {
          SortedMap<Integer, Double> byAge = new TreeMap<>(fish.byAge());
          if (!byAge.isEmpty() && fish.agedFish() >= fish.total() - 0.5) {
            ages.forEach(age -> byAge.putIfAbsent(age, 0.0));
          }
          return new FishYear(fish.total(), byAge, fish.sampled());
        });
    return new FishSeries(series.name(), years);
  }

  private static String fishery(Cell cell) {
    try {
      return Fisheries.id(cell.text());
    } catch (Refused e) {
      throw cell.refuse("a fishery needs a name of up to 40 letters and digits");
    }
  }

  private static double within(Cell cell, double most, String rule) {
    if (!(cell.decimal() >= 0 && cell.decimal() <= most)) {
      throw cell.refuse(rule);
    }
    return cell.decimal();
  }
}

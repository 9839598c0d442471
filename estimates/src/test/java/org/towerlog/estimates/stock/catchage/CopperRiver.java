package org.towerlog.estimates.stock.catchage;

import static org.towerlog.estimates.stock.Published.number;
import static org.towerlog.estimates.stock.Published.whole;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.estimates.stock.Published;

/** The data and the printed parameters of Savereide (2001). */
final class CopperRiver {
  static final Constraints CONSTRAINTS =
      new Constraints(0.70, 0.85, 10_000, Map.of(1996, 40_000.0), null);

  private CopperRiver() {}

  static List<Map<String, String>> rows(String table, String... where) {
    return Published.rows("savereide-2001/" + table, where);
  }

  static String numberOf(Approach approach) {
    return String.valueOf(approach.ordinal() + 1);
  }

  static CatchAgeData data(Approach approach) {
    return data(approach, 30);
  }

  static CatchAgeData data(Approach approach, double surveyWeight) {
    SortedMap<Integer, Survey> surveys = new TreeMap<>();
    for (Map<String, String> row : rows("stand-in-aerial-index")) {
      surveys.put(whole(row, "year"), new Survey(number(row, "stand_in_index"), surveyWeight));
    }
    return new CatchAgeData(
        List.of(
            fishery("commercial", ""),
            fishery("recreational", approach.pooled() ? "-for-pooling" : ""),
            fishery("subsistence", "")),
        surveys);
  }

  static CatchAgeFit fit(Approach approach) {
    return CatchAgeFit.of(data(approach), Settings.of(approach, CONSTRAINTS));
  }

  /** The model at the parameters of Tables 5 to 8. */
  static CatchAgeFit published(Approach approach) {
    Frame frame = new Frame(data(approach), Settings.of(approach, CONSTRAINTS));
    Map<String, Double> printed = new HashMap<>();
    for (Map<String, String> row : rows("expected-parameters-approach-" + numberOf(approach))) {
      printed.put(
          row.get("parameter") + row.get("fishery") + row.get("age") + row.get("year"),
          number(row, "estimate_to_use"));
    }
    Function<String, Dual> value = name -> Dual.constant(printed.get(name));
    Dual[] returns = new Dual[frame.broods];
    Arrays.setAll(returns, b -> value.apply("brood_return" + (1972 + b)));
    Dual[][] maturity = new Dual[frame.broods][];
    Arrays.setAll(maturity, b -> maturity(printed, 1972 + b));
    Dual[][] exploitation = new Dual[frame.fitted.size()][20];
    Dual[][] selectivity = new Dual[frame.fitted.size()][6];
    for (int g = 0; g < exploitation.length; g++) {
      String fishery = frame.fitted.get(g).name();
      Arrays.setAll(exploitation[g], t -> value.apply("exploitation" + fishery + (1980 + t)));
      Arrays.setAll(
          selectivity[g], k -> k < 2 ? value.apply("selectivity" + fishery + (3 + k)) : Dual.ONE);
    }
    return CatchAgeFit.at(
        frame,
        new Parameters(
            returns,
            maturity,
            exploitation,
            selectivity,
            value.apply("alpha"),
            value.apply("beta"),
            value.apply("gamma")));
  }

  private static Dual[] maturity(Map<String, Double> printed, int brood) {
    double[] shares = new double[6];
    Arrays.setAll(shares, k -> printed.getOrDefault("maturity" + (3 + k), 0.0));
    if (shares[2] == 0) {
      double mean =
          IntStream.rangeClosed(1975, 1994).mapToDouble(y -> printed.get("maturity5" + y)).sum()
              / 20;
      shares[2] = printed.getOrDefault("maturity5" + brood, mean);
      shares[3] = 1 - Arrays.stream(shares).sum();
    }
    return Arrays.stream(shares).mapToObj(Dual::constant).toArray(Dual[]::new);
  }

  private static FishSeries fishery(String name, String variant) {
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    for (Map<String, String> row : rows(name + "-catch-at-age" + variant)) {
      years.put(
          whole(row, "year"),
          new FishYear(
              number(row, "total"), Published.ages(row, ""), !row.get("sample_size").isEmpty()));
    }
    return new FishSeries(name, years);
  }
}

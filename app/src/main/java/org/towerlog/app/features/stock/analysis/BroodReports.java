package org.towerlog.app.features.stock.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;
import org.towerlog.estimates.stock.brood.Brood;
import org.towerlog.estimates.stock.brood.BroodTable;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.store.Refused;

/** Runs, brood tables and sonar shares as reports. */
public final class BroodReports {
  private record RunRow(Returns returns, int year, FishYear fish, Set<Integer> ages) {}

  private record BroodRow(Returns returns, Brood brood, Set<Integer> ages) {}

  private BroodReports() {}

  public static Report runs(List<Returns> scenarios) {
    List<RunRow> rows = new ArrayList<>();
    for (Returns returns : rebuilt(scenarios)) {
      FishSeries run = Objects.requireNonNull(returns.run());
      run.years().forEach((year, fish) -> rows.add(new RunRow(returns, year, fish, run.ages())));
    }
    return Report.rows(rows)
        .field("scenario", r -> r.returns.number())
        .field("shares", r -> r.returns.name())
        .field("year", RunRow::year)
        .field("run", r -> r.fish.total())
        .field("age", r -> byAge(r.ages, r.fish.byAge()))
        .field("ages_sampled", r -> r.fish.sampled())
        .build();
  }

  /** Its CSV for one scenario is a file that {@code stock ricker} reads. */
  public static Report broods(List<Returns> scenarios) {
    List<BroodRow> rows = new ArrayList<>();
    for (Returns returns : rebuilt(scenarios)) {
      BroodTable table = Objects.requireNonNull(returns.table());
      shown(returns).forEach(brood -> rows.add(new BroodRow(returns, brood, table.ages())));
    }
    return Report.rows(rows)
        .field("scenario", r -> r.returns.number())
        .field("shares", r -> r.returns.name())
        .field("brood_year", r -> r.brood.year())
        .field("spawners", r -> r.returns.spawners().get(r.brood.year()))
        .field("age", r -> byAge(r.ages, r.brood.byAge()))
        .field("recruits", r -> r.brood.recruits())
        .field("recruits_per_spawner", 2, r -> perSpawner(r.returns, r.brood))
        .field("status", r -> Labels.code(r.brood.status()))
        .field("extrapolated_ages", r -> List.copyOf(r.brood.extrapolated().keySet()))
        .build();
  }

  public static Report pairs(List<PairedSonar> pairs) {
    double mean = PairedSonar.meanShare(pairs);
    return Report.rows(pairs)
        .field("year", PairedSonar::year)
        .field("mainstem_count", PairedSonar::mainstemCount)
        .field("stock_count", PairedSonar::stockCount)
        .field("inriver_harvest", PairedSonar::inriverHarvest)
        .field("harvest_between", PairedSonar::harvestBetween)
        .field("share", 3, PairedSonar::share)
        .field("mean_share", 3, pair -> mean)
        .build();
  }

  /** The broods from the first whose spawners are known. */
  public static List<Brood> shown(Returns returns) {
    int first = returns.spawners().isEmpty() ? Integer.MIN_VALUE : returns.spawners().firstKey();
    return returns.table() == null
        ? List.of()
        : returns.table().broods().stream().filter(brood -> brood.year() >= first).toList();
  }

  public static @Nullable Double perSpawner(Returns returns, Brood brood) {
    Double spawners = returns.spawners().get(brood.year());
    Double recruits = brood.recruits();
    return spawners == null || recruits == null ? null : recruits / spawners;
  }

  private static List<Returns> rebuilt(List<Returns> scenarios) {
    List<Returns> rebuilt = scenarios.stream().filter(returns -> returns.run() != null).toList();
    if (rebuilt.isEmpty()) {
      throw new Refused("These returns were given ready-made, and have no table by age.");
    }
    return rebuilt;
  }

  private static Map<Integer, @Nullable Double> byAge(
      Set<Integer> ages, Map<Integer, Double> known) {
    Map<Integer, @Nullable Double> cells = new LinkedHashMap<>();
    ages.forEach(age -> cells.put(age, known.get(age)));
    return cells;
  }
}

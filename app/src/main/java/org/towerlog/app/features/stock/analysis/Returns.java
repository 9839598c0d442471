package org.towerlog.app.features.stock.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.inputs.Stock;
import org.towerlog.app.features.stock.inputs.YearList;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.SpawnerRecruit;
import org.towerlog.estimates.stock.brood.BroodTable;
import org.towerlog.estimates.stock.brood.Extrapolation;
import org.towerlog.estimates.stock.brood.RunReconstruction;
import org.towerlog.store.Require;
import org.towerlog.ui.Words;

/**
 * A stock's returns under one scenario.
 *
 * @param number its place among the scenarios, from 1
 * @param run null, like the table, when the returns were given ready-made
 * @param spawners total or female spawners by year, as chosen
 * @param pairs the broods that have both spawners and a total return
 */
public record Returns(
    int number,
    String name,
    @Nullable FishSeries run,
    @Nullable BroodTable table,
    SortedMap<Integer, Double> spawners,
    List<SpawnerRecruit> pairs) {

  /** Any ready-made returns, and then the rebuilt returns of each scenario. */
  public static List<Returns> all(Study study) {
    Stock stock = study.stock();
    List<Returns> all = new ArrayList<>();
    if (!stock.broods().isEmpty()) {
      all.add(given(study));
    }
    if (all.isEmpty() || !stock.escapements().fish().ages().isEmpty()) {
      for (FishSeries run : runs(study)) {
        BroodTable table = BroodTable.of(run, extrapolation(study));
        SortedMap<Integer, Double> spawners = spawners(study, stock.escapements().fish().totals());
        all.add(
            new Returns(all.size() + 1, run.name(), run, table, spawners, table.against(spawners)));
      }
    }
    return all;
  }

  /** The one that the choice "scenario" numbers. */
  public static Returns chosen(Study study, List<Returns> all) {
    int number = study.whole(Choice.SCENARIO, 1);
    Require.between("scenario", number, 1, all.size());
    return all.get(number - 1);
  }

  /** What a reader must know about how these returns were rebuilt. */
  public List<String> cautions(Study study) {
    List<String> cautions = new ArrayList<>();
    Stock stock = study.stock();
    if (run == null) {
      return study.sharesChanged()
          ? List.of(
              "Scenario 1 is the returns as given, which the shares do not change. Choose another scenario to use them.")
          : cautions;
    }
    if (stock.escapements().isEmpty()) {
      return List.of(
          "With no escapement, each run is the main fishery's catch over a constant exploitation rate. That is only a first look.");
    }
    if (stock.harvests().isEmpty()) {
      cautions.add(
          "There is no harvest, so the returns are escapement alone. If the stock is fished, they are too low, and so is its productivity.");
    } else if (!study.has(Choice.SHARES)) {
      cautions.add(
          "Every fishery's whole harvest is counted as this stock's. Give shares for any fishery that also takes other stocks.");
    }
    Set<Integer> lost = new TreeSet<>(stock.escapements().fish().years().keySet());
    lost.removeAll(run.years().keySet());
    if (!lost.isEmpty()) {
      cautions.add(
          "The run is unknown in "
              + YearList.of(lost)
              + ", for which some fishery has no harvest figure. Enter 0 where nothing was caught.");
    }
    List<Integer> borrowed =
        run.years().entrySet().stream()
            .filter(y -> !y.getValue().sampled())
            .map(Map.Entry::getKey)
            .toList();
    if (!borrowed.isEmpty()) {
      cautions.add(
          "The escapement was not aged in "
              + YearList.of(borrowed)
              + ", and is split by the mean ages of the other years.");
    }
    return cautions;
  }

  private static Returns given(Study study) {
    SortedMap<Integer, Double> totals = new TreeMap<>();
    study.stock().broods().forEach(brood -> totals.put(brood.broodYear(), brood.spawners()));
    // A table that stands alone holds whichever kind of spawner the user says it does.
    boolean alone = study.stock().escapements().isEmpty();
    SortedMap<Integer, Double> given = alone ? totals : spawners(study, totals);
    List<SpawnerRecruit> pairs = new ArrayList<>();
    for (SpawnerRecruit brood : study.stock().broods()) {
      Double spawners = given.get(brood.broodYear());
      if (spawners != null) {
        pairs.add(new SpawnerRecruit(brood.broodYear(), spawners, brood.recruits()));
      }
    }
    return new Returns(
        1,
        "returns as given",
        null,
        null,
        alone ? given : spawners(study, study.stock().escapements().fish().totals()),
        pairs);
  }

  private static List<FishSeries> runs(Study study) {
    Stock stock = study.stock();
    if (!stock.escapements().isEmpty()) {
      return study.scenarios().stream()
          .map(
              scenario ->
                  RunReconstruction.of(stock.escapements().fish(), stock.harvests(), scenario))
          .toList();
    }
    Double rate = study.optionalNumber(Choice.EXPLOITATION);
    if (rate == null || stock.harvests().isEmpty()) {
      throw new CannotEstimate(
          "This stock has no escapements. Runs are rebuilt from escapements with ages, or else from aged harvests and an assumed exploitation rate.");
    }
    FishSeries run = RunReconstruction.atRate(CatchAge.fisheries(study), rate);
    return List.of(new FishSeries("exploitation " + Words.plain(100 * rate) + "%", run.years()));
  }

  private static Extrapolation extrapolation(Study study) {
    return new Extrapolation(
        study.one(Choice.EXTRAPOLATE, Extrapolation.Basis.class),
        study.number(Choice.EXTRAPOLATE_LIMIT));
  }

  private static SortedMap<Integer, Double> spawners(
      Study study, SortedMap<Integer, Double> totals) {
    if (!study.females()) {
      return totals;
    }
    Map<Integer, Double> shares = study.stock().escapements().femaleShares();
    if (shares.isEmpty()) {
      throw new CannotEstimate(
          "No year of this stock has a share of females, so female spawners cannot be worked out.");
    }
    SortedMap<Integer, Double> females = new TreeMap<>(totals);
    females.keySet().retainAll(shares.keySet());
    females.replaceAll((year, fish) -> fish * Objects.requireNonNull(shares.get(year)));
    return females;
  }
}

package org.towerlog.estimates.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towerlog.estimates.stock.Published.assertPrinted;
import static org.towerlog.estimates.stock.Published.column;
import static org.towerlog.estimates.stock.Published.number;
import static org.towerlog.estimates.stock.Published.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.stock.brood.BroodTable;
import org.towerlog.estimates.stock.brood.Extrapolation;
import org.towerlog.estimates.stock.brood.PairedSonar;
import org.towerlog.estimates.stock.brood.RunReconstruction;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.estimates.stock.ricker.Autocorrelation;
import org.towerlog.estimates.stock.ricker.GoalRange;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;

/** The Anvik chum goal, against the tables of Clark and Sandone (2001). */
class ClarkSandoneTest {
  /** Not printed; it is the share that reproduces the female fits. */
  private static final double FEMALE_SHARE = 0.566;

  private static List<Map<String, String>> rows(String table, String... where) {
    return Published.rows("clark-sandone-2001/" + table, where);
  }

  private static SortedMap<Integer, Double> annual(String heading) {
    return column(rows("escapement-and-harvest"), "year", heading);
  }

  private static FishSeries split(String heading, String composition) {
    Map<Integer, Double> totals = annual(heading);
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    for (Map<String, String> row : rows(composition)) {
      SortedMap<Integer, Double> shares = Published.ages(row, "_percent");
      shares.replaceAll((age, percent) -> percent / 100);
      if (composition.startsWith("catch")) {
        shares.put(6, Math.max(0, 1 - shares.get(3) - shares.get(4) - shares.get(5)));
      }
      years.put(
          whole(row, "year"), FishYear.ofShares(totals.get(whole(row, "year")), shares, true));
    }
    return new FishSeries(heading, years);
  }

  private static FishSeries run(String model) {
    Map<String, String> row = rows("mixed-stock-models", "model", model).get(0);
    Map<String, Double> shares =
        new TreeMap<>(Map.of("lower_yukon_utilization", number(row, "lower_yukon_share")));
    List.of("y4_subsistence", "y4_commercial", "y4_commercial_related")
        .forEach(y4 -> shares.put(y4, number(row, "y4_share")));
    List<FishSeries> harvests = new ArrayList<>();
    shares.keySet().forEach(fishery -> harvests.add(split(fishery, "catch-age-composition")));
    SortedMap<Integer, FishYear> inriver = new TreeMap<>();
    annual("inriver_harvest").forEach((year, fish) -> inriver.put(year, FishYear.unaged(fish)));
    harvests.add(new FishSeries("inriver", inriver));
    return RunReconstruction.of(
        split("escapement", "escapement-age-sex-composition"),
        harvests,
        new Scenario(model, shares));
  }

  private static BroodTable broods(String model) {
    return BroodTable.of(run(model), new Extrapolation(Extrapolation.Basis.MEAN_RUN, 0.25));
  }

  private static SortedMap<Integer, Double> females() {
    SortedMap<Integer, Double> females = annual("escapement");
    Map<Integer, Double> percent =
        column(rows("escapement-age-sex-composition"), "year", "female_percent");
    females.replaceAll((year, fish) -> fish * percent.get(year) / 100);
    return females;
  }

  private static RickerFit fitOf(Map<String, String> row) {
    BroodTable table = broods(row.get("model"));
    return row.get("spawner_basis").equals("total")
        ? RickerFit.of(table.against(annual("escapement")))
        : RickerFit.ofFemales(table.against(females()), FEMALE_SHARE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2", "3"})
  void runsAndRecruitsMatchToAFish(String model) {
    FishSeries run = run(model);
    for (Map<String, String> row : rows("expected-total-runs", "model", model)) {
      assertThat(run.totals().get(whole(row, "year")))
          .isCloseTo(number(row, "total_run"), within(1.0));
    }
    for (Map<String, String> row : rows("expected-runs-by-age", "model", model)) {
      Published.ages(row, "")
          .forEach(
              (age, fish) ->
                  assertThat(run.at(whole(row, "year"), age)).isCloseTo(fish, within(1.0)));
    }
    assertThat(broods(model).against(females()))
        .zipSatisfy(
            rows("expected-spawners-recruits", "model", model),
            (brood, row) -> {
              assertThat(brood.broodYear()).isEqualTo(whole(row, "brood_year"));
              assertThat(brood.spawners()).isCloseTo(number(row, "female_spawners"), within(1.0));
              assertThat(brood.recruits()).isCloseTo(number(row, "recruits"), within(1.0));
            });
  }

  @Test
  void theBroodTableMatchesAndMarksTheImputedAge() {
    assertThat(
            broods("2").broods().stream()
                .filter(b -> b.year() >= 1972 && b.year() <= 1993)
                .toList())
        .zipSatisfy(
            rows("expected-brood-table-model-2"),
            (brood, row) -> {
              Map<Integer, Double> cells = new TreeMap<>(brood.observed());
              cells.putAll(brood.extrapolated());
              Published.ages(row, "")
                  .forEach((age, fish) -> assertThat(cells.get(age)).isCloseTo(fish, within(1.0)));
              assertThat(brood.extrapolated().containsKey(6))
                  .isEqualTo(Boolean.valueOf(row.get("age_6_imputed")));
            });
  }

  @Test
  void allSixFitsMatch() {
    for (Map<String, String> row : rows("expected-ricker")) {
      RickerFit fit = fitOf(row);
      Equilibrium msy = fit.meanAt(fit.sMsy());
      assertThat(fit.alphaCorrected()).isCloseTo(number(row, "alpha"), within(1e-6));
      assertThat(fit.sMsy()).isCloseTo(number(row, "s_msy"), within(1.0));
      assertThat(msy.yield()).isCloseTo(number(row, "yield_msy"), within(1.0));
      // Beta is printed to three significant figures.
      assertThat(fit.beta())
          .isCloseTo(number(row, "beta"), within(number(row, "beta") < 1e-6 ? 5e-10 : 5e-9));
      assertPrinted(fit.adjustedRSquared(), row, "adjusted_r_squared");
      assertPrinted(fit.pValue(), row, "p_value");
      assertPrinted(fit.broods().size(), row, "brood_years");
      assertPrinted(100 * msy.exploitation(), row, "exploitation_msy_percent");
    }
  }

  @Test
  void hilbornsApproximationIsAboutHalfAPercentLow() {
    for (Map<String, String> row : rows("expected-ricker", "spawner_basis", "total")) {
      RickerFit fit = fitOf(row);
      assertThat(Math.round(1000 * (1 - fit.hilbornSMsy() / fit.sMsy()))).isBetween(4L, 7L);
    }
  }

  @Test
  void pairedSonarCountsGiveThePrintedShares() {
    assertThat(rows("pilot-station"))
        .zipSatisfy(
            rows("expected-pilot-station-proportion"),
            (row, printed) -> {
              double between =
                  number(row, "y2_harvest_above_sonar")
                      + number(row, "y3_harvest")
                      + number(row, "y4_harvest_30_percent");
              PairedSonar pair =
                  new PairedSonar(
                      whole(row, "year"),
                      number(row, "pilot_station_count"),
                      number(row, "anvik_count"),
                      number(row, "anvik_inriver_harvest"),
                      between);
              assertThat(100 * pair.share())
                  .isCloseTo(number(printed, "anvik_percent"), within(0.05));
            });
  }

  @ParameterizedTest
  @CsvSource({"total, 400000, 0.5, 0.5", "total, 1000, 3.3, 11", "female, 1000, 3.3, 11"})
  void theBootstrapGivesThePrintedLimits(
      String basis, int draws, double lowerPercent, double upperPercent) {
    Map<String, String> row = rows("expected-bootstrap", "spawner_basis", basis).get(0);
    Interval limits = RickerBootstrap.of(fitOf(row), draws, Chains.DEFAULT_SEED).interval90();
    assertThat(limits.lower()).isCloseTo(number(row, "lower_90"), withinPercentage(lowerPercent));
    assertThat(limits.upper()).isCloseTo(number(row, "upper_90"), withinPercentage(upperPercent));
  }

  /**
   * The upper limit is 3.4% above print. NumPy gives 429,717 from 4 million draws, and 400,000
   * draws have an SD of 0.13%.
   */
  @Test
  void aLongFemaleBootstrapAgreesWithAnIndependentOne() {
    Map<String, String> row = rows("expected-bootstrap", "spawner_basis", "female").get(0);
    Interval limits = RickerBootstrap.of(fitOf(row), 400_000, Chains.DEFAULT_SEED).interval90();
    assertThat(limits.lower()).isCloseTo(number(row, "lower_90"), withinPercentage(3.3));
    assertThat(limits.upper()).isCloseTo(429_717, withinPercentage(0.4));
  }

  @Test
  void pastYearsStandAgainstTheGoalAsInTable14() {
    GoalRange goal = new GoalRange(new Interval(400_000, 800_000));
    assertThat(goal.years(GoalStatus.BELOW, annual("escapement"))).hasSize(5);
    assertThat(goal.years(GoalStatus.WITHIN, annual("escapement"))).hasSize(12);
    assertThat(goal.years(GoalStatus.ABOVE, annual("escapement"))).hasSize(10);
  }

  /**
   * Expected values are from acf() and pacf() in R, on the residuals of lm() of the brood table.
   */
  @Test
  void residualAutocorrelationsMatchR() {
    List<Autocorrelation> lags =
        Autocorrelation.of(RickerFit.of(broods("2").against(annual("escapement"))).residuals());
    assertThat(lags.stream().mapToDouble(Autocorrelation::acf).toArray())
        .containsExactly(
            new double[] {
              -0.105101, -0.090944, 0.300135, -0.205565, 0.050199, -0.094036, 0.009023, -0.015486,
              -0.336062, 0.094395
            },
            within(1e-5));
    assertThat(lags.stream().mapToDouble(Autocorrelation::pacf).toArray())
        .containsExactly(
            new double[] {
              -0.105101, -0.103129, 0.284895, -0.173542, 0.084366, -0.23588, 0.1558, -0.170424,
              -0.222842, -0.056275
            },
            within(1e-5));
  }
}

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
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.stock.brood.Brood;
import org.towerlog.estimates.stock.brood.BroodTable;
import org.towerlog.estimates.stock.brood.Extrapolation;
import org.towerlog.estimates.stock.brood.RunReconstruction;
import org.towerlog.estimates.stock.brood.Scenario;
import org.towerlog.estimates.stock.ricker.Contrast;
import org.towerlog.estimates.stock.ricker.GoalRange;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;

/** The Salcha and Chena Chinook goals, against the tables of Evenson (2002). */
class EvensonTest {
  private static final Extrapolation THREE_AGES =
      new Extrapolation(Extrapolation.Basis.BROOD_SHARE, 0.7);

  private static List<Map<String, String>> rows(String table, String... where) {
    return Published.rows("evenson-2002/" + table, where);
  }

  private static FishSeries byReturnYear(String table) {
    SortedMap<Integer, SortedMap<Integer, Double>> cells = new TreeMap<>();
    for (Map<String, String> row : rows(table, "extrapolated", "false")) {
      cells
          .computeIfAbsent(whole(row, "return_year"), y -> new TreeMap<>())
          .merge(whole(row, "total_age"), number(row, "fish"), Double::sum);
    }
    SortedMap<Integer, FishYear> years = new TreeMap<>();
    cells.forEach((year, ages) -> years.put(year, FishYear.ofAges(ages)));
    return new FishSeries(table, years);
  }

  private static BroodTable rebuilt(String river, String proportion) {
    SortedMap<Integer, FishYear> middle = new TreeMap<>();
    rows("middle-run-harvest-by-age")
        .forEach(row -> middle.put(whole(row, "year"), FishYear.ofAges(Published.ages(row, ""))));
    return BroodTable.of(
        RunReconstruction.of(
            byReturnYear(river + "-escapement-by-brood-age"),
            List.of(
                byReturnYear(river + "-sport-harvest-by-brood-age"),
                new FishSeries("middle", middle)),
            new Scenario(proportion, Map.of("middle", Double.valueOf(proportion)))),
        THREE_AGES);
  }

  private static SortedMap<Integer, Double> spawners(String river) {
    return column(rows("ricker-spawners", "river", river), "brood_year", "spawners");
  }

  private static RickerFit fitOfPrintedReturns(
      String river, String proportion, Map<Integer, Double> spawners) {
    List<SpawnerRecruit> broods = new ArrayList<>();
    for (Map<String, String> row :
        rows("expected-" + river + "-brood-table", "harvest_proportion", proportion)) {
      int year = whole(row, "brood_year");
      broods.add(new SpawnerRecruit(year, spawners.get(year), number(row, "total_return")));
    }
    return RickerFit.of(broods);
  }

  private static RickerFit fitOf(Map<String, String> row) {
    return fitOfPrintedReturns(
        row.get("river"), row.get("harvest_proportion"), spawners(row.get("river")));
  }

  @ParameterizedTest
  @CsvSource({"salcha, 2.8", "chena, 9.5"})
  void broodTablesMatchUnderEveryHarvestShare(String river, double extrapolatedPercent) {
    for (Map<String, String> row : rows("expected-" + river + "-brood-table")) {
      Brood brood =
          rebuilt(river, row.get("harvest_proportion")).broods().stream()
              .filter(b -> b.year() == whole(row, "brood_year"))
              .findFirst()
              .orElseThrow();
      brood
          .observed()
          .forEach(
              (age, fish) ->
                  assertThat(fish).isCloseTo(number(row, "age_" + age), within(1.4 + 1e-9)));
      if (brood.year() <= 1991) {
        assertThat(brood.status()).isEqualTo(Brood.Status.COMPLETE);
        assertThat(brood.recruits()).isCloseTo(number(row, "total_return"), within(2 + 1e-9));
      } else {
        assertThat(brood.extrapolated()).hasSize(brood.year() - 1991);
        assertThat(brood.recruits())
            .isCloseTo(number(row, "total_return"), withinPercentage(extrapolatedPercent));
      }
    }
  }

  @Test
  void thePrintedReturnsGiveThePrintedFits() {
    for (Map<String, String> row : rows("expected-ricker")) {
      RickerFit fit = fitOf(row);
      Equilibrium msy = fit.medianAt(fit.sMsy());
      assertThat(fit.sMsy()).isCloseTo(number(row, "s_msy"), within(1.0));
      assertThat(msy.recruits()).isCloseTo(number(row, "r_msy"), within(1.0));
      assertThat(msy.yield()).isCloseTo(number(row, "yield_msy"), within(1.0));
      assertPrinted(msy.exploitation(), row, "exploitation_msy");
      assertPrinted(msy.returnPerSpawner(), row, "return_per_spawner_msy");
      assertPrinted(fit.alpha(), row, "alpha");
      assertPrinted(fit.beta(), row, "beta");
    }
  }

  @Test
  void theRebuiltReturnsGiveNearlyTheSameOptimum() {
    for (Map<String, String> row : rows("expected-ricker")) {
      String river = row.get("river");
      RickerFit fit =
          RickerFit.of(rebuilt(river, row.get("harvest_proportion")).against(spawners(river)));
      assertThat(fit.sMsy()).isCloseTo(number(row, "s_msy"), withinPercentage(1.2));
    }
  }

  @Test
  void theChenaOptimumRestsOnSpawnersThatTheReportInflated() {
    Map<Integer, Double> counted =
        column(rows("expected-chena-brood-table"), "brood_year", "escapement");
    assertThat(fitOfPrintedReturns("chena", "0.10", counted).sMsy()).isCloseTo(3669, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"salcha, 0.0139", "chena, 0.0136"})
  void contrastMeasurementErrorAndGoalsMatch(String river, double measurement) {
    Map<String, String> row = rows("expected-diagnostics-and-goals", "river", river).get(0);
    List<Map<String, String>> years = rows("escapement", "river", river);
    Contrast contrast =
        Contrast.of(
            fitOfPrintedReturns(river, "0.10", column(years, "year", "escapement")).broods(),
            column(years, "year", "cv"));
    assertPrinted(contrast.ratio(), row, "contrast");
    assertPrinted(contrast.logVariance(), row, "variance_log_escapement");
    // The report prints 0.0134 for the Chena; its own CVs give 0.0136.
    assertThat(contrast.measurementVariance()).isCloseTo(measurement, within(0.00005));
    assertThat(GoalRange.around(fitOfPrintedReturns(river, "0.10", spawners(river)).sMsy()).range())
        .isEqualTo(new Interval(number(row, "goal_lower"), number(row, "goal_upper")));
  }

  @Test
  void aLongBootstrapIsNearThePrintedUpperLimitsAndBelowThePrintedLowerOnes() {
    for (Map<String, String> row : rows("expected-bootstrap")) {
      RickerBootstrap bootstrap = RickerBootstrap.of(fitOf(row), 400_000, 1);
      if (row.get("upper_90").equals("6908")) {
        // The Chena at 35% is 4.4% below print. NumPy gives 6,603 from 4 million draws, and 400,000
        // draws have an SD of 0.15%.
        assertThat(bootstrap.interval90().upper()).isCloseTo(6603, withinPercentage(0.45));
      } else {
        assertThat(bootstrap.interval90().upper())
            .isCloseTo(number(row, "upper_90"), withinPercentage(4.2));
      }
      // An independent program is as far below the printed limits. The cause is not known.
      assertThat(Math.round(100 * (1 - bootstrap.interval90().lower() / number(row, "lower_90"))))
          .isBetween(6L, 11L);
      assertThat(100.0 * bootstrap.dropped() / bootstrap.draws()).isLessThanOrEqualTo(0.06);
    }
  }

  @Test
  void theStandardBootstrapIsWithinFourteenPercentOfThePrintedLimits() {
    for (Map<String, String> row : rows("expected-bootstrap")) {
      Interval limits = RickerBootstrap.of(fitOf(row), 1000, Chains.DEFAULT_SEED).interval90();
      assertThat(limits.lower()).isCloseTo(number(row, "lower_90"), withinPercentage(14));
      assertThat(limits.upper()).isCloseTo(number(row, "upper_90"), withinPercentage(14));
    }
  }
}

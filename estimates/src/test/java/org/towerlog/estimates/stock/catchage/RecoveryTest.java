package org.towerlog.estimates.stock.catchage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.FishYear;

class RecoveryTest {
  private static CatchAgeFit fit(SimulatedStock stock, Approach approach, Curve curve) {
    return CatchAgeFit.of(
        stock.data, new Settings(approach, curve, Weights.STANDARD, Constraints.STANDARD, null));
  }

  private static void assertRecovered(CatchAgeFit fit, SimulatedStock stock, double percent) {
    Map<Quantity, Double> found = fit.quantities();
    assertThat(fit.recruitment().alpha())
        .isCloseTo(SimulatedStock.ALPHA, withinPercentage(percent));
    assertThat(fit.recruitment().beta()).isCloseTo(SimulatedStock.BETA, withinPercentage(percent));
    assertThat(found.get(Quantity.of(Quantity.Kind.GAMMA)))
        .isCloseTo(SimulatedStock.GAMMA, withinPercentage(percent));
    assertThat(found.get(new Quantity(Quantity.Kind.MATURITY, null, null, 3)))
        .isCloseTo(0.11, withinPercentage(percent));
    String main = fit.settings().approach().pooled() ? "pooled" : "net";
    assertThat(found.get(new Quantity(Quantity.Kind.SELECTIVITY, main, null, 3)))
        .isCloseTo(0.7, withinPercentage(percent));
    assertThat(fit.byYear(Quantity.Kind.ESCAPEMENT))
        .hasSize(30)
        .allSatisfy(
            (year, fish) ->
                assertThat(fish).isCloseTo(stock.escapements.get(year), withinPercentage(percent)));
    assertThat(fit.byYear(Quantity.Kind.BROOD_RETURN))
        .hasSize(34)
        .allSatisfy(
            (year, fish) ->
                assertThat(fish).isCloseTo(stock.returns.get(year), withinPercentage(percent)));
  }

  @ParameterizedTest
  @EnumSource
  void exactDataGiveBackARickerStock(Approach approach) {
    SimulatedStock stock =
        new SimulatedStock(SimulatedStock::ricker, approach == Approach.IV, 0, 1);
    CatchAgeFit fit = fit(stock, approach, Curve.RICKER);
    assertRecovered(fit, stock, 0.01);
    assertThat(fit.byYear(Quantity.Kind.MATURITY))
        .hasSize(approach == Approach.IV ? 30 : 0)
        .allSatisfy(
            (brood, share) ->
                assertThat(share).isCloseTo(stock.ageFourShares.get(brood), within(1e-4)));
  }

  @ParameterizedTest
  @EnumSource
  void exactDataGiveBackABevertonHoltStock(Approach approach) {
    SimulatedStock stock =
        new SimulatedStock(SimulatedStock::bevertonHolt, approach == Approach.IV, 0, 2);
    assertRecovered(fit(stock, approach, Curve.BEVERTON_HOLT), stock, 0.01);
  }

  /** An SD of 0.5 on the square-root scale is the error of a Poisson count. */
  @ParameterizedTest
  @EnumSource
  void noisyDataGiveItBackWithinTenPercent(Approach approach) {
    for (int seed = 1; seed <= 3; seed++) {
      SimulatedStock stock =
          new SimulatedStock(SimulatedStock::ricker, approach == Approach.IV, 0.5, seed);
      assertRecovered(fit(stock, approach, Curve.RICKER), stock, 10);
    }
  }

  @Test
  void exactDataShowNoRetrospectivePatternAndForecastTheNextRun() {
    SimulatedStock stock = new SimulatedStock(SimulatedStock::ricker, false, 0, 1);
    CatchAgeFit fit = fit(stock, Approach.II, Curve.RICKER);
    List<Trial> trials = Trial.retrospective(fit, 3);
    assertThat(Trial.mohnsRho(fit, trials, Quantity.Kind.ESCAPEMENT)).isCloseTo(0, within(1e-4));
    assertThat(trials.get(2).fit().forecast(2030).run())
        .isCloseTo(fit.byYear(Quantity.Kind.RUN).get(2030), withinPercentage(0.01));
  }

  @Test
  void aStockWithNoDensityDependenceGetsAReasonAndNoOptimum() {
    CatchAgeFit fit =
        fit(new SimulatedStock(spawners -> 2 * spawners, false, 0, 1), Approach.II, Curve.RICKER);
    assertThatThrownBy(fit::msy)
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("no density dependence");
    assertThat(fit.quantities()).doesNotContainKey(Quantity.of(Quantity.Kind.S_MSY));
  }

  @Test
  void anIndexThatSeesNextToNothingMakesTheStockRunAway() {
    SimulatedStock stock = new SimulatedStock(SimulatedStock::ricker, false, 0, 1);
    Settings settings = Settings.of(Approach.II, Constraints.STANDARD.withGamma(1e-6));
    assertThatThrownBy(() -> CatchAgeFit.of(stock.data, settings))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("did not converge");
  }

  @Test
  void aMissingYearOfCatchIsNotTakenForZero() {
    CatchAgeData data = new SimulatedStock(SimulatedStock::ricker, false, 0, 1).data;
    List<FishSeries> fisheries =
        List.of(data.fisheries().get(0), data.fisheries().get(1).through(2029));
    assertThatThrownBy(() -> new CatchAgeData(fisheries, data.surveys()))
        .hasMessageContaining("rod fishery has no catch for 2030");
  }

  @ParameterizedTest
  @EnumSource
  void aYearWithTheFisheriesClosedStillFits(Approach approach) {
    CatchAgeData data = new SimulatedStock(SimulatedStock::ricker, false, 0.5, 1).data;
    List<FishSeries> closed = new ArrayList<>();
    for (FishSeries fishery : data.fisheries()) {
      SortedMap<Integer, FishYear> years = new TreeMap<>(fishery.years());
      years.put(2030, FishYear.unaged(0));
      closed.add(new FishSeries(fishery.name(), years));
    }
    CatchAgeFit fit =
        CatchAgeFit.of(
            new CatchAgeData(closed, data.surveys()), Settings.of(approach, Constraints.STANDARD));
    assertThat(fit.byYear(Quantity.Kind.ESCAPEMENT).get(2030))
        .isCloseTo(fit.byYear(Quantity.Kind.RUN).get(2030), withinPercentage(0.01));
  }
}

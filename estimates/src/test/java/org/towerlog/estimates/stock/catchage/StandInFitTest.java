package org.towerlog.estimates.stock.catchage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towerlog.estimates.stock.Published.number;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.towerlog.estimates.CannotEstimate;

/**
 * Fits to the Copper River catches with a stand-in for the aerial index, against an independent
 * bounded least-squares program. These test the minimiser, and do not validate the thesis.
 */
class StandInFitTest {
  private static double printed(Approach approach, String quantity) {
    return number(
        CopperRiver.rows(
                "stand-in-fit-approach-" + CopperRiver.numberOf(approach), "quantity", quantity)
            .get(0),
        "value");
  }

  @ParameterizedTest
  @EnumSource(names = {"II", "IV"})
  void theFitReachesTheIndependentOptimum(Approach approach) {
    CatchAgeFit fit = CopperRiver.fit(approach);
    assertThat(fit.objective()).isLessThanOrEqualTo(printed(approach, "objective"));
    assertThat(fit.components())
        .zipSatisfy(
            List.of("catch_rss", "weighted_aerial_rss", "unweighted_spawner_recruit_rss"),
            (part, name) ->
                assertThat(part.rss()).isCloseTo(printed(approach, name), withinPercentage(0.01)));
    for (String name : List.of("alpha", "beta", "gamma", "s_msy")) {
      Quantity quantity = Quantity.of(Quantity.Kind.valueOf(name.toUpperCase(Locale.ROOT)));
      assertThat(fit.quantities().get(quantity))
          .isCloseTo(printed(approach, name), withinPercentage(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "II, 0.082, 30, 0.85, 14011", "II, , 8.2, 0.85, 13138", "II, , 30, 0.80, 18123",
        "II, , 30, 0.90, 10721",
    "IV, 0.054, 30, 0.85, 19678", "IV, , 8.2, 0.85, 17845", "IV, , 30, 0.80, 23105",
        "IV, , 30, 0.90, 13434",
    "IV, 0.050, 30, 0.85, 20867", "IV, 0.068, 30, 0.85, 16660"
  })
  void otherSettingsMoveTheOptimumAsTheyDoThere(
      Approach approach, Double gamma, double weight, double cap, double sMsy) {
    Settings settings =
        Settings.of(approach, CopperRiver.CONSTRAINTS.withGamma(gamma).withTotalCap(cap));
    assertThat(CatchAgeFit.of(CopperRiver.data(approach, weight), settings).msy().spawners())
        .isCloseTo(sMsy, within(1.0));
  }

  @ParameterizedTest
  @EnumSource
  void theFitBeatsThePrintedParametersAndKeepsEveryConstraint(Approach approach) {
    CatchAgeFit fit = CopperRiver.fit(approach);
    assertThat(fit.objective()).isLessThan(CopperRiver.published(approach).objective());
    SortedMap<Integer, Double> returns = fit.byYear(Quantity.Kind.BROOD_RETURN);
    assertThat(returns.values()).allMatch(r -> r >= 10_000);
    assertThat(returns.get(1996)).isGreaterThanOrEqualTo(40_000);
    double median = returns.subMap(1974, 1977).values().stream().sorted().toList().get(1);
    assertThat(List.of(returns.get(1972), returns.get(1973)))
        .allSatisfy(r -> assertThat(r).isCloseTo(median, within(0.01)));
    Parameters parameters = fit.model().parameters;
    for (int t = 0; t < 20; t++) {
      assertThat(fit.model().totalExploitation(t).value).isLessThan(0.850001);
      assertThat(parameters.exploitation()[0][t].value)
          .isLessThan(approach.pooled() ? 0.850001 : 0.700001);
      assertThat(Dual.sum(parameters.maturity()[t]).value).isCloseTo(1, within(1e-12));
    }
    assertThat(fit.yearsAtCap()).contains(1985);
  }

  @Test
  void aFloorOnOneBroodHoldsItUp() {
    Constraints raised = new Constraints(0.7, 0.85, 10_000, Map.of(1996, 90_000.0), null);
    CatchAgeFit fit =
        CatchAgeFit.of(CopperRiver.data(Approach.II), Settings.of(Approach.II, raised));
    assertThat(fit.byYear(Quantity.Kind.BROOD_RETURN).get(1996)).isCloseTo(90_000, within(0.01));
  }

  @Test
  void aRetrospectiveRunKeepsThePlaceOfAFitThatFails() {
    List<Trial> trials = Trial.retrospective(CopperRiver.fit(Approach.II), 13);
    assertThat(trials.get(5).fit().byYear(Quantity.Kind.BROOD_RETURN).lastKey()).isEqualTo(1991);
    assertThat(trials.get(13).lastYear()).isEqualTo(1986);
    assertThat(trials.get(13).failure()).startsWith("Too few years");
  }

  /** Table 15 gives mean CVs of 14.0% for brood returns and 7.8% for runs, with the real index. */
  @Test
  void theBootstrapIsAboutAsWideAsInTheThesisAndTheSameOnOneCore() throws Exception {
    CatchAgeFit fit = CopperRiver.fit(Approach.II);
    AtomicInteger furthest = new AtomicInteger();
    CatchAgeBootstrap bootstrap =
        CatchAgeBootstrap.of(fit, 100, 1, done -> furthest.accumulateAndGet(done, Math::max));
    assertThat(furthest).hasValue(100);
    assertThat(bootstrap.failed()).isZero();
    Map<Quantity.Kind, Double> cvs =
        bootstrap.spreads().entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    e -> e.getKey().kind(), Collectors.averagingDouble(e -> e.getValue().cv())));
    assertThat(cvs.get(Quantity.Kind.BROOD_RETURN)).isCloseTo(0.140, withinPercentage(20));
    assertThat(cvs.get(Quantity.Kind.RUN)).isCloseTo(0.078, withinPercentage(20));
    ForkJoinPool oneCore = new ForkJoinPool(1);
    assertThat(oneCore.submit(() -> CatchAgeBootstrap.of(fit, 100, 1, done -> {})).get())
        .isEqualTo(bootstrap);
    oneCore.shutdown();
  }

  @Test
  void aFitThatRunsOutOfStepsSaysSo() {
    var data = CopperRiver.data(Approach.II);
    var settings = Settings.of(Approach.II, CopperRiver.CONSTRAINTS);
    assertThatThrownBy(() -> CatchAgeFit.of(data, settings, 3))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("did not converge");
  }
}

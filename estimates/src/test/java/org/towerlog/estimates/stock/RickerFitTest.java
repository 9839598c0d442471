package org.towerlog.estimates.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.stock.ricker.Autocorrelation;
import org.towerlog.estimates.stock.ricker.RickerBootstrap;
import org.towerlog.estimates.stock.ricker.RickerFit;

class RickerFitTest {
  private static List<SpawnerRecruit> broods(int years, DoubleUnaryOperator recruits) {
    return IntStream.rangeClosed(1, years)
        .mapToObj(i -> new SpawnerRecruit(2000 + i, 1000.0 * i, recruits.applyAsDouble(1000.0 * i)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static double ricker(double spawners) {
    return 6 * spawners * Math.exp(-0.0002 * spawners);
  }

  private static void assertRefused(List<SpawnerRecruit> broods, String reason) {
    assertThatThrownBy(() -> RickerFit.of(broods))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining(reason);
  }

  @Test
  void anExactCurveIsRecovered() {
    RickerFit fit = RickerFit.of(broods(10, RickerFitTest::ricker));
    assertThat(fit.alphaCorrected()).isCloseTo(6, within(1e-9));
    assertThat(fit.beta()).isCloseTo(0.0002, within(1e-14));
    assertThat(Autocorrelation.of(fit.residuals())).isEmpty();
  }

  @Property(tries = 200, seed = "1")
  void noEscapementNearTheOptimumYieldsMore(
      @ForAll @DoubleRange(min = 1.05, max = 500) double alpha) {
    for (Recruitment curve :
        List.of(new Recruitment.Ricker(alpha, 1e-4), new Recruitment.BevertonHolt(alpha, 1e-4))) {
      double best = curve.at(curve.sMsy()).yield();
      assertThat(curve.at(curve.sMsy() * 0.9999).yield()).isLessThan(best);
      assertThat(curve.at(curve.sMsy() * 1.0001).yield()).isLessThan(best);
      assertThat(curve.at(curve.replacement()).yield()).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void tooFewYearsAreExplained() {
    assertRefused(broods(4, RickerFitTest::ricker), "Too few years");
  }

  @Test
  void aZeroEscapementIsExplainedWithItsYear() {
    List<SpawnerRecruit> broods = broods(8, RickerFitTest::ricker);
    broods.add(new SpawnerRecruit(1999, 0, 500));
    assertRefused(broods, "1999 has an escapement of zero");
  }

  @Test
  void aRepeatedYearIsRefused() {
    List<SpawnerRecruit> broods = broods(8, RickerFitTest::ricker);
    broods.add(broods.get(0));
    assertRefused(broods, "2001 is given twice");
  }

  @Test
  void noDensityDependenceIsExplained() {
    assertRefused(broods(8, s -> 3 * s), "no density dependence");
    assertRefused(broods(8, s -> s * s), "no density dependence");
    assertRefused(broods(8, s -> s * (s % 2000 == 0 ? 2.9 : 3.1)), "no clear density dependence");
  }

  @Test
  void aStockThatCannotReplaceItselfIsExplained() {
    assertRefused(broods(8, s -> ricker(s) / 7), "does not replace itself");
  }

  @Test
  void aSeedGivesTheSameBootstrapInAnyOrderOfRows() {
    List<SpawnerRecruit> broods = broods(10, s -> ricker(s) * (1 + 0.4 * Math.sin(s)));
    Interval first = RickerBootstrap.of(RickerFit.of(broods), 1000, 7).interval90();
    Collections.reverse(broods);
    assertThat(RickerBootstrap.of(RickerFit.of(broods), 1000, 7).interval90()).isEqualTo(first);
    assertThat(RickerBootstrap.of(RickerFit.of(broods), 1000, 8).interval90()).isNotEqualTo(first);
  }

  // S_MSY = 3,367 with a yield of 6,935. At 2,000, 3,000 and 6,000 the yield is 87%, 99% and 70% of
  // that.
  @Test
  void theYieldProfileOfACertainCurveIsAStep() {
    RickerBootstrap bootstrap =
        RickerBootstrap.of(RickerFit.of(broods(10, RickerFitTest::ricker)), 100, 1);
    assertThat(bootstrap.yieldProfile(new double[] {2000, 3000, 6000}, 0.9))
        .containsExactly(0, 1, 0);
    assertThat(bootstrap.yieldProfile(new double[] {2000, 3000, 6000}, 0.8))
        .containsExactly(1, 1, 0);
  }

  // Only 2000-01 and 2003-04 are a year apart: (-1 - 1) / 4. Closing the gap would give -3/4.
  @Test
  void aMissingYearBreaksAnAutocorrelationPair() {
    var residuals = new TreeMap<>(Map.of(2000, 1.0, 2001, -1.0, 2003, 1.0, 2004, -1.0));
    assertThat(Autocorrelation.of(residuals).get(0).acf()).isEqualTo(-0.5);
  }
}

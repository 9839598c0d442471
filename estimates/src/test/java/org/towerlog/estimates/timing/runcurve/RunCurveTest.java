package org.towerlog.estimates.timing.runcurve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.sampling.Mixing;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.AgencyHistory;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.SimulatedRuns;

class RunCurveTest {
  private static final MonthDay JUNE = MonthDay.of(6, 23);
  private static final int DAY_ONE = 174;
  private static final RunCurve.Form PLAIN = new RunCurve.Form(Shape.LOGNORMAL, false, DAY_ONE);

  /**
   * The posteriors in jags.csv are from JAGS 4.3.1 on the agency's Chinook history, by {@code
   * RunCurveBenchmark reference}. Among some hundreds of means, 4 Monte Carlo SEs is rare by
   * chance.
   */
  @ParameterizedTest
  @CsvSource({
    "LOGNORMAL,false,2023",
    "EXTREME_VALUE,false,2002",
    "LOG_LOGISTIC,false,2002",
    "LOGNORMAL,true,2002"
  })
  void thePosteriorAgreesWithJagsWithinMonteCarloError(Shape shape, boolean linked, int lastYear)
      throws IOException {
    Passage years = AgencyHistory.salcha("King").only(date -> date.getYear() <= lastYear);
    Draws ours =
        RunCurve.posterior(
            years, new RunCurve.Form(shape, linked, DAY_ONE), new Chains(2, 700, 5000, 1));
    Map<String, String[]> jags = new HashMap<>();
    try (InputStream in = RunCurveTest.class.getResourceAsStream("jags.csv")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(shape + "," + linked + ","))
          .forEach(line -> jags.put(line.split(",", -1)[3], line.split(",", -1)));
    }
    assertThat(ours.names()).containsExactlyInAnyOrderElementsOf(jags.keySet());
    for (Mixing mixing : ours.convergence().parameters()) {
      String[] theirs = jags.get(mixing.parameter());
      Sample sample = ours.of(mixing.parameter());
      double sd = Double.parseDouble(theirs[5]);
      double error =
          Math.sqrt(
              sd * sd / Double.parseDouble(theirs[6]) + sample.variance() / mixing.effectiveSize());
      assertThat(sample.mean())
          .as(mixing.parameter())
          .isCloseTo(Double.parseDouble(theirs[4]), within(4 * error));
      assertThat(sample.sd()).as("SD of " + mixing.parameter()).isCloseTo(sd, withinPercentage(25));
    }
  }

  @Test
  void bringingASeasonToStoredHistoryMatchesFittingAllYearsAtOnce() {
    Passage years = AgencyHistory.salcha("King").only(date -> date.getYear() <= 2002);
    Sample together = RunCurve.posterior(years, PLAIN, new Chains(2, 700, 5000, 1)).of("mu[2002]");
    Diagnostic mu =
        RunCurve.fit(years.only(date -> date.getYear() < 2002), PLAIN, 1)
            .predict(years.in(2002), List.of(LocalDate.of(2002, 7, 8)), 1)
            .diagnostics()
            .get(0);
    assertThat(mu.value()).isCloseTo(together.median(), within(0.3 * together.sd()));
    assertThat(mu.se()).isCloseTo(together.sd(), withinPercentage(25));
  }

  @Test
  void yearsThatAreAllAlikeStillConvergeAndFillAGap() {
    NavigableMap<LocalDate, Double> alike = new TreeMap<>();
    for (int year = 2001; year <= 2008; year++) {
      alike.putAll(SimulatedRuns.run(JUNE.atYear(year), 5000, 26, 0.3, 1).fish());
    }
    DirectDays truth = SimulatedRuns.run(JUNE.atYear(2024), 5000, 26, 0.3, 1);
    List<LocalDate> flood = SimulatedRuns.days(LocalDate.of(2024, 7, 17), 4);
    Prediction prediction =
        RunCurve.fit(new Passage(new DirectDays(alike), DirectDays.NONE), PLAIN, 1)
            .predict(new Passage(truth, DirectDays.NONE).hiding(flood), flood, 1);
    assertThat(prediction.sum().interval(90).contains(truth.only(flood::contains).sum())).isTrue();
  }

  @Test
  void whatIsLackingIsNamed() {
    Passage five = SimulatedRuns.history(JUNE, 5, 5000);
    Passage alone = new Passage(five.own(), DirectDays.NONE);
    assertThatThrownBy(() -> RunCurve.fit(five.only(date -> date.getYear() > 2001), PLAIN, 1))
        .hasMessageContaining("needs 5 other years");
    assertThatThrownBy(
            () -> RunCurve.fit(alone, new RunCurve.Form(Shape.LOGNORMAL, true, DAY_ONE), 1))
        .hasMessageContaining("needs a sister site");
    assertThatThrownBy(
            () -> RunCurve.fit(SimulatedRuns.history(MonthDay.of(5, 1), 5, 5000), PLAIN, 1))
        .hasMessageContaining("day 1 earlier");
    assertThatThrownBy(
            () ->
                RunCurve.fit(five, PLAIN, 1).predict(five.in(2024), List.of(JUNE.atYear(2024)), 1))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("needs 6 days");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-20, -8, -7.99, -1.234, 0, 0.51, 7.9})
  void theTabulatedNormalIsTheNormal(double x) {
    assertThat(Truncated.logCdf(x))
        .isCloseTo(Math.log(new NormalDistribution().cumulativeProbability(x)), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.4, 3})
  void truncatedDrawsHaveTheMeanThatTheoryGives(double cut) {
    RandomGenerator random = Chains.generator(1, 0);
    NormalDistribution normal = new NormalDistribution();
    double mean =
        DoubleStream.generate(() -> Truncated.draw(0, 1, cut, random))
            .limit(40_000)
            .average()
            .orElseThrow();
    assertThat(mean)
        .isCloseTo(normal.density(cut) / normal.cumulativeProbability(-cut), within(0.015));
  }
}

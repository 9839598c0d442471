package org.towerlog.estimates.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.towerlog.estimates.sonar.Seasons.DAY;
import static org.towerlog.estimates.sonar.Seasons.DEFAULTS;
import static org.towerlog.estimates.sonar.Seasons.LEFT;
import static org.towerlog.estimates.sonar.Seasons.PRIORS;
import static org.towerlog.estimates.sonar.Seasons.RIGHT;
import static org.towerlog.estimates.sonar.Seasons.counts;
import static org.towerlog.estimates.sonar.Seasons.hourly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.sampling.Draws;
import org.towerlog.estimates.season.JointDays;

class ApportionmentTest {
  private static Apportionment split(Priors priors, int... lengths) {
    return Apportionment.of(counts(hourly(LEFT, lengths), LEFT), priors, 1);
  }

  private static int[] lengths(int fish, int mean, int sd) {
    RandomGenerator random = Chains.generator(3, 0);
    return IntStream.range(0, fish).map(i -> mean + (int) (sd * random.nextGaussian())).toArray();
  }

  @Test
  void noFishIsACertainZeroOfEachSpecies() {
    Apportionment none = split(PRIORS);
    assertThat(none.days("chinook").on(DAY)).isEqualTo(new Estimate(0, 0.0));
    assertThat(none.days("chum").on(DAY)).isEqualTo(new Estimate(0, 0.0));
    assertThat(none.days("coho")).isEqualTo(JointDays.NONE);
  }

  @Test
  void oneFishIsSharedByItsChancesWithTheVarianceOfBothSteps() {
    Apportionment one = split(PRIORS, 600);
    double p = one.chances("chinook")[0];
    assertThat(p).isBetween(0.3, 0.7);
    // A fish in a shift's first period: N = 3, and V = (1 - 8/24) 24^2 (1/14) / 8.
    Estimate day = one.days("chinook").on(DAY);
    assertThat(day.value()).isCloseTo(3 * p, within(0.15));
    assertThat(day.variance()).isCloseTo(p * 48 / 14 + 9 * p * (1 - p), within(0.2));
  }

  @Test
  void aRunOfOneSpeciesIsFoundToBeSoEvenFromTheDefaults() {
    assertThat(split(DEFAULTS, lengths(200, 800, 70)).fish("chinook").value()).isGreaterThan(190);
    assertThat(split(DEFAULTS, lengths(200, 545, 45)).fish("chinook").value()).isLessThan(10);
  }

  @Test
  void anAbsurdLengthStillHasASpecies() {
    assertThat(split(PRIORS, 9000, 550).chances("chinook")[0]).isGreaterThan(0.99);
  }

  @Test
  void aSiteWithOneSpeciesNeedsNoModel() {
    Apportionment all = Apportionment.allOf("sockeye", counts(hourly(LEFT, 500, 600), LEFT));
    assertThat(all.days("sockeye").on(DAY).value()).isEqualTo(6);
    assertThat(all.mixture()).isNull();
  }

  @Test
  void aDayNeedsTwoCompleteShifts() {
    for (int hours : new int[] {11, 12}) {
      SonarCounts counts = counts(hourly(LEFT).subList(0, hours), LEFT);
      assertThat(Apportionment.of(counts, PRIORS, 1).days("chum").dates()).hasSize(hours - 11);
    }
  }

  @Test
  void aSecondSonarTypeGetsItsOwnLine() {
    SimulatedRiver river = new SimulatedRiver(PRIORS, Chains.generator(5, 0));
    int[] aris =
        IntStream.range(0, 200)
            .map(i -> river.nextSonarLength(river.nextIsFirst(DAY.getDayOfYear())))
            .toArray();
    List<Recording> recordings = new ArrayList<>(hourly(LEFT, aris));
    recordings.addAll(hourly(RIGHT, Arrays.stream(aris).map(mm -> mm + 50).toArray()));
    SonarCounts counts = new SonarCounts(2025, List.of(LEFT, RIGHT), recordings, 0);
    Mixture mixture = Apportionment.of(counts, PRIORS, 1).mixture();
    Draws draws = mixture.draws();
    assertThat(draws.names()).hasSize(15);
    assertThat(draws.of("DIDSON centre length").mean() - draws.of("ARIS centre length").mean())
        .isBetween(25.0, 55.0);
    double[][] curves = mixture.fishPerMm(IntStream.range(0, 1500).asDoubleStream().toArray());
    assertThat(StatUtils.sum(curves[0]) + StatUtils.sum(curves[1])).isCloseTo(400, within(0.01));
  }

  @Test
  void theGradientIsTheSlopeOfTheLogPosterior() {
    Priors priors =
        new Priors(
            DEFAULTS.first(),
            DEFAULTS.second(),
            new SpeciesMix(205, 0.3, -0.1, 0.5, 0.1, 0.4),
            Calibration.TETHERED);
    List<LengthTable> tables =
        Stream.of(lengths(300, 650, 90), lengths(40, 600, 60))
            .map(lengths -> new LengthTable(counts(hourly(LEFT, lengths), LEFT).fish()))
            .toList();
    MixturePosterior posterior = new MixturePosterior(priors, tables);
    double[] z = DoubleStream.generate(Chains.generator(1, 0)::nextGaussian).limit(17).toArray();
    double[] gradient = new double[z.length];
    double here = posterior.at(z, gradient);
    for (int i = 0; i < z.length; i++) {
      double[] beside = z.clone();
      beside[i] += 1e-6;
      assertThat(gradient[i])
          .as("parameter %d", i)
          .isCloseTo((posterior.at(beside, new double[z.length]) - here) / 1e-6, within(1e-3));
    }
  }

  @Test
  void walkingAlongTheCurvesGivesTheirExactHeights() {
    double[] row =
        new MixturePosterior(PRIORS, List.of(new LengthTable(List.of()))).bounded(new double[13]);
    Curves curves = new Curves(new Parameters(PRIORS, 1, row), 0);
    int[] lengths = IntStream.range(20, 90).map(i -> i * i / 2).toArray();
    double[] walked = new double[4 * lengths.length];
    double[] scales = new double[lengths.length];
    curves.heights(lengths, walked, scales);
    for (int l = 0; l < lengths.length; l++) {
      double[] exact = new double[4];
      double scale = curves.heights(lengths[l], exact, 0);
      for (int k = 0; k < 4; k++) {
        assertThat(walked[4 * l + k] * Math.exp(scales[l] - scale))
            .isCloseTo(exact[k], within(1e-10));
      }
    }
  }
}

package org.towerlog.estimates.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SitePriorsTest {
  /** Twenty carcasses, 30 mm either side of the mean. */
  private static List<Double> around(double mean) {
    return IntStream.range(0, 20).mapToObj(i -> mean + (i % 2 == 0 ? 30 : -30)).toList();
  }

  private static List<MixDay> year(int year, double intercept, double slope) {
    return IntStream.rangeClosed(185, 220)
        .mapToObj(
            day -> {
              double chance = 1 / (1 + Math.exp(-intercept - slope * (day - 205)));
              return new MixDay(
                  year, LocalDate.ofYearDay(year, day), 300 * chance, 300 * (1 - chance));
            })
        .toList();
  }

  @Test
  void oneYearOfCarcassesGivesItsOwnMeanAndStandardError() {
    List<Double> lengths = new ArrayList<>(around(700));
    lengths.add(32.0);
    LengthPrior prior = new CarcassLengths(Map.of(2024, lengths)).priorFor(2024).prior();
    assertThat(prior.mean()).isCloseTo(700, within(1e-9));
    assertThat(prior.meanSe()).isCloseTo(30 / Math.sqrt(19), within(1e-9));
  }

  @Test
  void aYearWithoutCarcassesFollowsRecentYearsAndNotLaterOnes() {
    Map<Integer, List<Double>> lengths = new HashMap<>(Map.of(2030, around(1000)));
    IntStream.range(2000, 2025).forEach(year -> lengths.put(year, around(year < 2020 ? 800 : 700)));
    CarcassLengths.Result result = new CarcassLengths(lengths).priorFor(2025);
    assertThat(result.years()).containsExactly(2020, 2021, 2022, 2023, 2024);
    assertThat(result.prior().mean()).isCloseTo(700, within(5.0));
  }

  @Test
  void tooFewRecordsGiveNoPrior() {
    assertThat(new CarcassLengths(Map.of(2024, List.of(700.0, 750.0))).priorFor(2024)).isNull();
    assertThat(MixHistory.priorFor(2024, List.of(new MixDay(2025, Seasons.DAY, -2, 0)), List.of()))
        .isNull();
  }

  @Test
  void aWellCountedYearGivesItsOwnLine() {
    SpeciesMix mix = MixHistory.priorFor(2024, year(2024, -1, -0.2), List.of());
    assertThat(mix.intercept()).isCloseTo(-1, within(0.01));
    assertThat(mix.slope()).isCloseTo(-0.2, within(0.002));
  }

  @Test
  void aYearWithoutCountsFollowsTheSisterRiver() {
    List<MixDay> river = new ArrayList<>();
    List<MixDay> sister = new ArrayList<>(year(2024, 3, -0.2));
    for (int year = 2004; year < 2024; year++) {
      river.addAll(year(year, year % 2 == 0 ? 2 : -2, -0.2));
      sister.addAll(year(year, year % 2 == 0 ? 3 : -1, -0.2));
    }
    SpeciesMix alone = MixHistory.priorFor(2024, river, List.of());
    SpeciesMix paired = MixHistory.priorFor(2024, river, sister);
    assertThat(alone.intercept()).isCloseTo(0, within(0.2));
    assertThat(paired.intercept()).isCloseTo(2, within(0.2));
    assertThat(paired.interceptSe()).isLessThan(alone.interceptSe() / 2);
  }

  @Test
  void countsOfOneSpeciesAloneStillGiveAFiniteLine() {
    SpeciesMix mix =
        MixHistory.priorFor(2025, List.of(new MixDay(2025, Seasons.DAY, 500, 0)), List.of());
    assertThat(mix.chanceOn(Seasons.DAY.getDayOfYear())).isBetween(0.98, 0.9999);
  }
}

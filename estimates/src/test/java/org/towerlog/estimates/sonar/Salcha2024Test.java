package org.towerlog.estimates.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.testing.Shared;

class Salcha2024Test {
  private static SonarCounts counts;
  private static Apportionment split;

  @BeforeAll
  static void fit() throws IOException {
    counts = Salcha2024.counts();
    split = Apportionment.of(counts, Salcha2024.priors(), Chains.DEFAULT_SEED);
  }

  @ParameterizedTest
  @CsvSource({"7,42", "10,69", "11,84", "21,237", "22,276", "15,132"})
  void allSalmonExpandToTheCheckValuesAndTheSpeciesAddUpToThem(int july, double expected) {
    LocalDate date = LocalDate.of(2024, 7, july);
    double all = counts.allSalmon(date).estimate().value();
    assertThat(all).isCloseTo(expected, within(0.5));
    assertThat(split.days("chinook").on(date).value() + split.days("chum").on(date).value())
        .isCloseTo(all, within(1e-6));
  }

  @Test
  void theChinookAmongTheMeasuredFishAreAsManyAsTheAgencyFound() {
    assertThat(counts.fish()).hasSize(895);
    assertThat(counts.leftOut()).containsOnly(entry(LeftOut.TOO_SHORT, 8));
    assertThat(split.fish("chinook").value()).isCloseTo(552, within(5.0));
    assertThat(split.fish("chinook").se()).isCloseTo(12, within(2.0));
    assertThat(split.mixture().draws().names()).hasSize(13);
    assertThat(split.mixture().draws().convergence().converged()).isTrue();
  }

  @Test
  void eachFishHasTheAgencysChanceOfBeingAChinook() {
    Map<String, Double> agency = new HashMap<>();
    for (var row :
        Shared.rows(Salcha2024.FOLDER + "expected/agency/salcha-sonar-fish-probabilities.csv")) {
      agency.put(
          row.get("station")
              + LocalDateTime.parse(row.get("date") + "T" + row.get("time"))
              + row.get("length_mm"),
          Double.parseDouble(row.get("p_chinook")));
    }

    for (int i = 0; i < counts.fish().size(); i++) {
      CountedFish fish = counts.fish().get(i);
      assertThat(split.chances("chinook")[i])
          .as("%s", fish)
          .isCloseTo(
              agency.get(fish.station().name() + fish.time() + fish.lengthMm()), within(0.06));
    }
  }

  @Test
  void daysCovaryWithinASpecies() {
    JointDays days = split.days("chinook");
    int july22 = days.dates().indexOf(LocalDate.of(2024, 7, 22));
    assertThat(days.covariance()[july22][july22 + 1]).isPositive();
    assertThat(days.dates()).doesNotContain(LocalDate.of(2024, 7, 13), LocalDate.of(2024, 7, 29));
  }

  @Test
  void lengthPriorsFromCarcassesAreWithinOneOfTheAgencysStandardErrors() throws IOException {
    var rows = Shared.rows(Salcha2024.FOLDER + "history/AllCarcassData_upto2024.csv");
    List<LengthPrior> agency = Salcha2024.priors().components();
    for (int k = 0; k < 4; k++) {
      Map<Integer, List<Double>> lengths = new HashMap<>();
      for (var row : rows) {
        if (row.get("river").equals("Salcha")
            && row.get("Length").matches("[\\d.]+")
            && row.get("species").equalsIgnoreCase(k < 2 ? "chinook" : "chum")
            && row.get("Sex").equalsIgnoreCase(k % 2 == 0 ? "male" : "female")) {
          lengths
              .computeIfAbsent(Integer.valueOf(row.get("year")), y -> new ArrayList<>())
              .add(Double.valueOf(row.get("Length")));
        }
      }
      LengthPrior ours = new CarcassLengths(lengths).priorFor(2024).prior();

      assertThat(ours.mean()).isCloseTo(agency.get(k).mean(), within(agency.get(k).meanSe()));
      assertThat(ours.meanSe()).isCloseTo(agency.get(k).meanSe(), withinPercentage(15));
      assertThat(ours.sd()).isCloseTo(agency.get(k).sd(), withinPercentage(5));
    }
  }

  @Test
  void theMixMovesAsTheAgencysDidWhenThisYearsCountsAreExcluded() {
    List<MixDay> salcha = Salcha2024.history("Salcha");
    List<MixDay> chena = Salcha2024.history("Chena");

    SpeciesMix with = MixHistory.priorFor(2024, salcha, chena);

    SpeciesMix without =
        MixHistory.priorFor(
            2024, salcha.stream().filter(day -> day.date().getYear() != 2024).toList(), chena);
    assertThat(without.intercept()).isCloseTo(0.206, within(0.1));
    assertThat(without.slope()).isCloseTo(-0.226, within(0.05));
    assertThat(with.intercept()).isCloseTo(-0.33, within(0.1));
    assertThat(with.slope()).isCloseTo(-0.03, within(0.02));
  }

  @Test
  void theDefaultsConvergeNearTheTowersShareOfChinook() {
    Priors defaults =
        new Priors(
            SpeciesLengths.byDefault("chinook"),
            SpeciesLengths.byDefault("chum"),
            SpeciesMix.byDefault(205),
            Calibration.TETHERED);
    List<MixDay> tower =
        Salcha2024.history("Salcha").stream().filter(day -> day.date().getYear() == 2024).toList();
    double share =
        tower.stream().mapToDouble(MixDay::first).sum()
            / tower.stream().mapToDouble(MixDay::both).sum();
    Apportionment loose = Apportionment.of(counts, defaults, Chains.DEFAULT_SEED);
    assertThat(loose.mixture().draws().convergence().verdict()).startsWith("The fit has converged");
    assertThat(loose.fish("chinook").interval90().contains(895 * share)).isTrue();
  }
}

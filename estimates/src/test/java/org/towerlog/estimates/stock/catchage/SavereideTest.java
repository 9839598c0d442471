package org.towerlog.estimates.stock.catchage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.towerlog.estimates.stock.Published.number;
import static org.towerlog.estimates.stock.Published.whole;
import static org.towerlog.estimates.stock.catchage.CopperRiver.numberOf;
import static org.towerlog.estimates.stock.catchage.CopperRiver.rows;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.estimates.stock.FishSeries;
import org.towerlog.estimates.stock.Published;
import org.towerlog.estimates.stock.brood.RunReconstruction;

/** The model's equations, against the tables of Savereide (2001), at the printed parameters. */
class SavereideTest {
  private static Component component(CatchAgeFit fit, Source source, String fishery) {
    return fit.components().stream()
        .filter(c -> c.source() == source && Objects.equals(c.fishery(), fishery))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Table 4 rests on other commercial totals in 1981-84 and 1987-88, and cannot be matched there.
   */
  @Test
  void theRunReconstructionMatchesTable4() {
    FishSeries run = RunReconstruction.atRate(CopperRiver.data(Approach.II).fisheries(), 0.5485);
    Set<Integer> exact = Set.of(1980, 1986, 1989, 1990, 1991, 1992, 1993, 1994, 1995, 1997, 1998);
    Map<Integer, Double> printedRuns = new TreeMap<>();
    for (Map<String, String> row : rows("expected-run-reconstruction")) {
      Published.ages(row, "")
          .forEach(
              (age, fish) -> {
                int year = whole(row, "brood_year") + age;
                printedRuns.merge(year, fish, Double::sum);
                if (exact.contains(year)) {
                  assertThat(run.at(year, age))
                      .as("age %d in %d", age, year)
                      .isCloseTo(fish, within(11.0));
                }
              });
    }
    for (int year : List.of(1985, 1996, 1999)) {
      assertThat(run.totals().get(year)).isCloseTo(printedRuns.get(year), withinPercentage(0.3));
    }
  }

  @ParameterizedTest
  @EnumSource
  void returnsAndEscapementsMatch(Approach approach) {
    CatchAgeFit model = CopperRiver.published(approach);
    for (Map<String, String> row :
        rows("expected-return-and-escapement", "approach", numberOf(approach))) {
      int year = whole(row, "year");
      boolean guessedMaturity = approach == Approach.IV && year <= 1982;
      assertThat(model.byYear(Quantity.Kind.RUN).get(year))
          .isCloseTo(number(row, "total_return"), withinPercentage(guessedMaturity ? 0.8 : 0.21));
      assertThat(model.byYear(Quantity.Kind.ESCAPEMENT).get(year))
          .isCloseTo(number(row, "escapement"), withinPercentage(guessedMaturity ? 0.8 : 0.37));
    }
  }

  @ParameterizedTest
  @EnumSource
  void sumsOfSquaresMatch(Approach approach) {
    CatchAgeFit model = CopperRiver.published(approach);
    Map<String, String> summary = rows("expected-summary", "approach", numberOf(approach)).get(0);
    assertThat(component(model, Source.CATCH_AT_AGE, summary.get("catch_basis")).rss())
        .isCloseTo(
            number(summary, "catch_rss"), withinPercentage(approach == Approach.III ? 0.22 : 0.05));
    Component recruits = component(model, Source.SPAWNER_RECRUIT, null);
    assertThat(recruits.rss())
        .isCloseTo(number(summary, "spawner_recruit_rss"), withinPercentage(0.09));
    assertThat(recruits.weighted())
        .isCloseTo(
            number(
                rows(
                        "expected-weighted-rss",
                        "approach",
                        numberOf(approach),
                        "component",
                        "spawner_recruit")
                    .get(0),
                "weighted_rss"),
            withinPercentage(0.09));
  }

  @ParameterizedTest
  @ValueSource(strings = {"recreational", "subsistence"})
  void theOtherFisheriesOfApproachThreeMatch(String fishery) {
    CatchAgeFit model = CopperRiver.published(Approach.III);
    Map.of(Source.CATCH_AT_AGE, "_catch_at_age", Source.CATCH_TOTAL, "_total")
        .forEach(
            (source, name) ->
                assertThat(component(model, source, fishery).weighted())
                    .isCloseTo(
                        number(
                            rows("expected-weighted-rss", "component", fishery + name).get(0),
                            "weighted_rss"),
                        withinPercentage(1.2)));
  }

  @ParameterizedTest
  @EnumSource
  void referencePointsMatch(Approach approach) {
    Map<String, String> row =
        rows("expected-reference-points", "approach", numberOf(approach)).get(0);
    Map<Quantity, Double> figures = CopperRiver.published(approach).quantities();
    Map.of(
            "r_peak",
            Quantity.Kind.PEAK_RETURN,
            "s_peak",
            Quantity.Kind.PEAK_SPAWNERS,
            "r_msy",
            Quantity.Kind.RETURN_AT_MSY,
            "s_msy",
            Quantity.Kind.S_MSY,
            "yield_msy",
            Quantity.Kind.YIELD_AT_MSY,
            "exploitation_msy",
            Quantity.Kind.EXPLOITATION_AT_MSY)
        .forEach(
            (heading, kind) ->
                assertThat(figures.get(Quantity.of(kind)))
                    .as(heading)
                    .isCloseTo(number(row, heading), withinPercentage(0.14)));
  }

  /**
   * Table 14, without approach III, whose mean squared errors there are not those of Table 15. Its
   * spawner-recruit correlations (0.43, 0.33, 0.15) do not follow from the printed parameters and
   * escapements; those below are what NumPy gets from them.
   */
  @ParameterizedTest
  @CsvSource({
    "CATCH_AT_AGE, I, II, 0.20, 0.18", "CATCH_AT_AGE, I, IV, 0.54, 0.18",
        "CATCH_AT_AGE, II, IV, 0.51, 0.18",
    "SPAWNER_RECRUIT, I, II, 0.458, 0.48", "SPAWNER_RECRUIT, I, IV, 0.357, 0.48",
        "SPAWNER_RECRUIT, II, IV, 0.159, 0.48"
  })
  void lehmannsCorrelationsMatch(
      Source source, Approach first, Approach second, double r, double critical) {
    Lehmann test = Lehmann.of(CopperRiver.published(first), CopperRiver.published(second), source);
    assertThat(test.r()).isCloseTo(r, within(0.01));
    assertThat(test.criticalR()).isCloseTo(critical, within(0.005));
    assertThat(test.significant())
        .isEqualTo(source == Source.CATCH_AT_AGE)
        .isEqualTo(test.pValue() < 0.05);
  }

  // From Table 6: 0.061 x 67,399 + 0.497 x 94,859 + 0.417 x 96,800 + 0.021 x 102,870 + 0.001 x
  // 87,131.
  @Test
  void theForecastTakesItsYoungestAgeFromTheCurve() {
    CatchAgeFit model = CopperRiver.published(Approach.II);
    double spawners =
        number(
            rows("expected-return-and-escapement", "approach", "2", "year", "1997").get(0),
            "escapement");
    double ageThree = 0.003 * 11.325 * spawners * Math.exp(-5.58e-5 * spawners);
    assertThat(model.forecast(2000).run()).isCloseTo(93_869.3 + ageThree, within(1.0));
    assertThat(model.forecast(2000).fromCurve()).containsExactly(3);
    assertThatThrownBy(() -> model.forecast(2003)).hasMessageContaining("2000 to 2002");
  }

  @Test
  void aSurveyOfGradeTwoAndAHalfWeighsAsInTheThesis() {
    assertThat(Survey.graded(1000, 2.5).weight()).isCloseTo(8.2, within(0.05));
  }
}

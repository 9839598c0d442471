package org.towerlog.estimates.timing.correlated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.SimulatedRuns;

class CorrelatedTest {
  private static final MonthDay JUNE = MonthDay.of(6, 23);
  private static final LocalDate FIRST = JUNE.atYear(2024);
  private static final List<LocalDate> FLOOD = SimulatedRuns.days(FIRST.plusDays(23), 7);
  private static final Correlated MODEL = Correlated.fit(SimulatedRuns.history(JUNE, 8, 5000));

  private static double figure(Prediction prediction, String name) {
    return prediction.diagnostics().stream()
        .filter(d -> d.name().equals(name))
        .findFirst()
        .orElseThrow()
        .value();
  }

  @ParameterizedTest
  @CsvSource({"6,23,300", "6,23,5000", "9,10,2000000"})
  void aFloodedPeakIsRecoveredWhateverTheRiversSizeAndSeason(int month, int day, double fish) {
    MonthDay start = MonthDay.of(month, day);
    DirectDays truth = SimulatedRuns.run(start.atYear(2024), 2 * fish, 29, 0.2, 3);
    List<LocalDate> flood = SimulatedRuns.days(start.atYear(2024).plusDays(25), 7);
    Sample sum =
        Correlated.fit(SimulatedRuns.history(start, 6, fish))
            .predict(new Passage(truth, DirectDays.NONE).hiding(flood), flood, 1)
            .sum();
    double hidden = truth.only(flood::contains).sum();
    assertThat(sum.median()).isCloseTo(hidden, withinPercentage(20));
    assertThat(sum.interval(90).contains(hidden)).isTrue();
  }

  @Test
  void aLateRunIsFoundToBeLate() {
    DoubleUnaryOperator lateness =
        peak -> {
          Passage season =
              new Passage(SimulatedRuns.run(FIRST, 5000, peak, 0.1, 3), DirectDays.NONE);
          return figure(MODEL.predict(season.hiding(FLOOD), FLOOD, 1), "days later than usual");
        };
    assertThat(lateness.applyAsDouble(30) - lateness.applyAsDouble(24)).isCloseTo(6, within(1.0));
  }

  @Test
  void theSisterRiverSpeaksForARiverThatWasNotWatched() {
    DoubleFunction<Sample> given =
        fish ->
            MODEL
                .predict(
                    new Passage(DirectDays.NONE, SimulatedRuns.run(FIRST, fish, 25, 0.3, 4)),
                    FLOOD,
                    1)
                .sum();
    assertThat(given.apply(6000).median() / given.apply(1500).median()).isBetween(2.0, 4.5);
  }

  @Test
  void theSameSeedGivesTheSameDrawsAndAnotherDoesNot() {
    Passage season =
        new Passage(SimulatedRuns.run(FIRST, 5000, 26, 0.3, 3), DirectDays.NONE).hiding(FLOOD);
    double[][] draws = MODEL.predict(season, FLOOD, 1).draws();
    assertThat(
            Arrays.deepEquals(
                Correlated.fit(SimulatedRuns.history(JUNE, 8, 5000))
                    .predict(season, FLOOD, 1)
                    .draws(),
                draws))
        .isTrue();
    assertThat(Arrays.deepEquals(MODEL.predict(season, FLOOD, 2).draws(), draws)).isFalse();
  }

  @Test
  void aSeasonOfZerosIsNotFilledWithAUsualRun() {
    Passage season =
        new Passage(SimulatedRuns.run(FIRST, 0, 26, 0, 3), DirectDays.NONE).hiding(FLOOD);
    assertThat(MODEL.predict(season, FLOOD, 1).sum().median()).isLessThan(30);
  }

  @Test
  void aLaterYearNeverSetsTheExpectedSize() {
    RecentSizes sizes =
        new RecentSizes(new int[] {2020, 2022}, new double[][] {{1.1, 0}, {9, 9}}, 0.5);
    assertThat(sizes.expectedIn(2021).size(0)).isCloseTo(0.5, within(1e-12));
    assertThat(sizes.expectedIn(2020).size(0)).isZero();
  }

  @Test
  void itWillNotSpeakOfMonthsThatNobodyHasWatched() {
    assertThat(MODEL.reaches(LocalDate.of(2024, 6, 10))).isTrue();
    assertThat(MODEL.reaches(LocalDate.of(2024, 3, 1))).isFalse();
  }

  @Test
  void tooLittleHistoryIsRefusedWithWhatIsNeeded() {
    assertThatThrownBy(() -> Correlated.fit(SimulatedRuns.history(JUNE, 2, 5000)))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContainingAll("needs 3 other years", "at least 10 days", "It has 2");
  }

  @Test
  void theCholeskyInverseAgreesWithCommonsMath() {
    double[][] matrix = {{4, 2, 1}, {2, 5, -1}, {1, -1, 3}};
    RealMatrix expected = MatrixUtils.inverse(MatrixUtils.createRealMatrix(matrix));
    Cholesky cholesky = new Cholesky(matrix);
    assertThat(cholesky.inverse()[2]).containsExactly(expected.getRow(2), within(1e-12));
    assertThat(cholesky.solve(new double[] {1, 0, 0}))
        .containsExactly(expected.getRow(0), within(1e-12));
  }

  @Test
  void aFitThatIsStoppedWhileStillMovingSaysSo() {
    Passage history = SimulatedRuns.history(MonthDay.of(6, 23), 4, 5000);
    List<LocalDate> flood = SimulatedRuns.days(LocalDate.of(2004, 7, 16), 3);
    Passage season = history.in(2004).hiding(flood);
    assertThat(Learning.from(history, 2).predict(season, flood, 1).cautions())
        .singleElement()
        .asString()
        .contains("did not converge");
    assertThat(Correlated.fit(history).predict(season, flood, 1).cautions()).isEmpty();
  }
}

package org.towerlog.estimates.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.season.JointDays;

class PredictionTest {
  private static final List<LocalDate> DATES = SimulatedRuns.days(LocalDate.of(2024, 7, 1), 2);

  @Test
  void theDaysAddUpToTheMedianOfTheirSumAndKeepTheDrawsCovariance() {
    JointDays days =
        new Prediction(DATES, new double[][] {{1, 3}, {2, 6}, {9, 27}}, List.of()).days();
    assertThat(days.values()).containsExactly(2, 6);
    assertThat(days.covariance()).isDeepEqualTo(new double[][] {{19, 57}, {57, 171}});
  }

  @Test
  void drawsWithoutFishGiveZeros() {
    assertThat(new Prediction(DATES, new double[3][2], List.of()).days().values())
        .containsExactly(0, 0);
  }

  @Test
  void drawsWithoutBoundAreRefused() {
    assertThatThrownBy(() -> new Prediction(DATES, new double[][] {{1, 1e12}, {2, 2}}, List.of()))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("no bound");
  }
}

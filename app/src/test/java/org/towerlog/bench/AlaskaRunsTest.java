package org.towerlog.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.timing.forward.ForwardBacktest;
import org.towerlog.estimates.timing.forward.ForwardScore;
import org.towerlog.estimates.timing.forward.ForwardScore.Answer;
import org.towerlog.estimates.timing.forward.ForwardTrial;

class AlaskaRunsTest {
  /** The figures are those of an independent Python program. */
  @Test
  void theRegressionMissesBy0297On977Trials() {
    List<Answer> answers =
        AlaskaRun.all().stream()
            .flatMap(
                run ->
                    ForwardTrial.list(
                        run.passage(), ForwardBacktest.YEARS_NEEDED, ForwardBacktest.SHARES)
                        .stream())
            .map(
                trial ->
                    new Answer("regression", trial.share(), trial.truth(), trial.byRegression()))
            .toList();
    assertThat(answers).hasSize(977);
    assertThat(ForwardScore.of(answers).miss()).isCloseTo(0.296818, within(1e-6));
  }
}

package org.towerlog.estimates.timing.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.sampling.Sample;
import org.towerlog.estimates.timing.AgencyHistory;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.SimulatedRuns;

class BacktestTest {
  private static final Plan PLAN = Plan.between(MonthDay.of(6, 23), MonthDay.of(8, 15));

  private static List<Score> run(Plan plan, List<Model> models, Passage... rivers) {
    return new Backtest(plan, models, 1)
        .run(
            Stream.of(rivers).map(river -> new Backtest.River(river, Model.USUAL_DAY_ONE)).toList(),
            done -> {});
  }

  private static Score find(List<Score> scores, Task task, String model) {
    return scores.stream()
        .filter(s -> s.task().equals(task) && s.model().equals(model))
        .findFirst()
        .orElseThrow();
  }

  /** The trials and the simple rules' errors are those of an independent Python program. */
  @Test
  void onChenaAndSalchaChinookTheCorrelatedModelBeatsTheRunCurveAndTheSimpleRules() {
    List<Score> scores =
        run(
            PLAN,
            List.of(Model.CORRELATED, Model.RUN_CURVE),
            AgencyHistory.chena("King"),
            AgencyHistory.salcha("King"));
    for (double[] gap : new double[][] {{3, 381, 0.036}, {7, 136, 0.094}}) {
      Task task = new Task.Gap((int) gap[0]);
      Score ours = find(scores, task, "correlated");
      Score curve = find(scores, task, "run-curve");
      Score line = find(scores, task, "straight-line");
      assertThat(List.of(ours.answered(), curve.answered(), line.answered()))
          .containsOnly((int) gap[1]);
      assertThat(line.meanAbsoluteError()).isCloseTo(gap[2], within(0.0005));
      assertThat(ours.meanAbsoluteError())
          .isLessThan(0.8 * curve.meanAbsoluteError())
          .isLessThan(line.meanAbsoluteError());
      assertThat(ours.coverage()).isBetween(0.86, 0.94);
      assertThat(ours.intervalScore()).isLessThan(0.6 * curve.intervalScore());
    }
    for (double[] date : new double[][] {{10, 0.86}, {15, 0.60}, {20, 0.31}}) {
      Task task = new Task.Ahead(MonthDay.of(7, (int) date[0]));
      Score rule = find(scores, task, "historical-share");
      assertThat(rule.meanAbsoluteError()).isCloseTo(date[1], within(0.01));
      assertThat(find(scores, task, "correlated").refused()).isZero();
      assertThat(find(scores, task, "correlated").meanAbsoluteError())
          .isLessThan(rule.meanAbsoluteError());
    }
  }

  @Test
  void theTestedYearIsNotHistoryAndARefusalIsCountedNotScored() {
    Passage threeYears = SimulatedRuns.history(Model.USUAL_DAY_ONE, 3, 5000);
    Score score =
        find(run(PLAN, List.of(Model.CORRELATED), threeYears), new Task.Gap(7), "correlated");
    assertThat(score)
        .isEqualTo(new Score(new Task.Gap(7), "correlated", 0, 15, null, null, null, null));
  }

  @Test
  void aTrialShowsNothingThatItAsksFor() {
    for (Trial trial : PLAN.trials(2001, SimulatedRuns.history(Model.USUAL_DAY_ONE, 1, 5000))) {
      assertThat(trial.shown().own().fish().keySet()).doesNotContainAnyElementsOf(trial.hidden());
      assertThat(trial.shown().sister().fish().containsKey(trial.hidden().get(0)))
          .isEqualTo(trial.task() instanceof Task.Gap);
    }
  }

  @Test
  void theIntervalScoreIsTheWidthPlusTwentyTimesTheMiss() {
    LocalDate day = LocalDate.of(2024, 7, 1);
    DirectDays year = new DirectDays(new TreeMap<>(Map.of(day, 100.0, day.plusDays(1), 900.0)));
    Trial trial =
        new Trial(new Task.Gap(1), year, new Passage(year, DirectDays.NONE), List.of(day));
    Trial.Mark mark = trial.mark("m", new Sample(new double[] {0, 100}));
    assertThat(mark.error()).isEqualTo(-0.05);
    assertThat(mark.covered()).isFalse();
    assertThat(mark.score()).isCloseTo((90 + 20 * 5) / 1000.0, within(1e-12));
  }

  @Test
  void withNoYearToTestItSaysWhatIsNeeded() {
    assertThatThrownBy(
            () -> run(PLAN, List.of(), SimulatedRuns.history(MonthDay.of(9, 1), 4, 5000)))
        .isInstanceOf(CannotEstimate.class)
        .hasMessageContaining("at least 25 days");
  }
}

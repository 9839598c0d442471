package org.towerlog.estimates.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.testing.Shared;

class SeasonTest {
  private static LocalDate july(int day) {
    return LocalDate.of(2017, 7, day);
  }

  /** Tower days from 1 July, each with variance 100 and a mean CV of 0.1; null is a gap. */
  private static TowerDays tower(Integer... fish) {
    Map<LocalDate, Estimate> days = new HashMap<>();
    for (int i = 0; i < fish.length; i++) {
      if (fish[i] != null) {
        days.put(july(i + 1), new Estimate(fish[i], 100.0));
      }
    }
    return new TowerDays(days, Map.of(), 0.1);
  }

  private static Season season(TowerDays tower) {
    return Season.of(new Sources(tower, JointDays.NONE, Map.of()), null, null);
  }

  private static JointDays pair(int first, double each) {
    return new JointDays(
        List.of(july(first), july(first + 1)),
        new double[] {each, each},
        new double[][] {{9, 4}, {4, 16}});
  }

  @Test
  void theSalcha2017GapsComeBackAsTheReportPrintsThem() {
    Map<LocalDate, Estimate> days = new HashMap<>();
    for (var row : Shared.rows("published/matter-tyers-2020/salcha-daily-2017.csv")) {
      double fish = Double.parseDouble(row.get("chinook"));
      days.put(LocalDate.parse(row.get("date")), new Estimate(fish, 0.0));
    }
    Map<Integer, Integer> printed = Map.of(12, 216, 13, 193, 26, 175, 27, 129);
    printed.keySet().forEach(day -> days.remove(july(day)));

    Season season = season(new TowerDays(days, Map.of(), null));

    printed.forEach(
        (day, fish) ->
            assertThat(season.on(july(day)).estimate().value()).isCloseTo(fish, within(0.5)));
  }

  @Test
  void shortGapsTakeTheMeanOfDirectDaysOnly() {
    Season season = season(tower(10, null, 30, null, null, 60, 90));
    assertThat(season.on(july(2)).estimate()).isEqualTo(new Estimate(20, 4.0));
    assertThat(season.on(july(4)).estimate().value()).isEqualTo(45);
    assertThat(season.on(july(5)).estimate().value()).isEqualTo(60);
    assertThat(season.total().countedMinimum()).isEqualTo(190);
    assertThat(season.total().reportable()).isTrue();
  }

  @Test
  void aLongGapLeavesAMinimumThatCannotBeCalledBelowTheGoal() {
    Total total = season(tower(10, null, null, null, 50)).total();
    assertThat(total.estimate()).isEqualTo(new Estimate(60, 200.0));
    assertThat(total.gaps()).containsExactly(july(2), july(3), july(4));
    assertThat(total.reportable()).isFalse();
    assertThat(total.against(new Interval(100, 200))).isEqualTo(GoalStatus.UNKNOWN);
    assertThat(total.against(new Interval(50, 200))).isEqualTo(GoalStatus.AT_LEAST_MET);
  }

  @Test
  void nothingIsInterpolatedOutsideTheDirectDays() {
    var sources = new Sources(tower(null, 10, 20), JointDays.NONE, Map.of());
    assertThat(Season.of(sources, july(1), july(4)).gaps()).containsExactly(july(1), july(4));
  }

  @Test
  void sonarDaysBringTheirCovarianceAndYieldToTheTowerUnlessOverridden() {
    Season usual = Season.of(new Sources(tower(10, 20), pair(2, 50), Map.of()), null, null);
    assertThat(usual.total().estimate()).isEqualTo(new Estimate(80, 216.0));

    var overridden = new Sources(tower(10, 20), pair(2, 50), Map.of(july(2), Method.SONAR));
    assertThat(Season.of(overridden, null, null).total().estimate())
        .isEqualTo(new Estimate(110, 100.0 + 9 + 16 + 2 * 4));
  }

  @Test
  void moreThanAQuarterModelledIsNotReportable() {
    Season open = Season.of(new Sources(tower(60), JointDays.NONE, Map.of()), null, july(3));
    assertThat(open.modelled(pair(2, 10)).total().reportable()).isTrue();
    assertThat(open.modelled(pair(2, 11)).total().reportable()).isFalse();
  }

  @Test
  void modelledDaysSkewTheIntervalAndCannotTakeAwayCountedFish() {
    assertThat(season(tower(60)).total().interval90().lower())
        .isCloseTo(60 - 16.4485, within(1e-4));

    // Median 100 and variance 20,000 give x = 2, so sigma = 0.83255 and the factor is 3.9331.
    JointDays gap = new JointDays(List.of(july(2)), new double[] {100}, new double[][] {{20_000}});
    Interval skewed =
        Season.of(new Sources(tower(60), JointDays.NONE, Map.of()), null, july(2))
            .modelled(gap)
            .total()
            .interval90();
    assertThat(skewed.lower()).isCloseTo(160 - Math.hypot(16.4485, 74.575), within(0.01));
    assertThat(skewed.upper()).isCloseTo(160 + Math.hypot(16.4485, 293.31), within(0.01));
  }

  @Test
  void aSeasonWithoutCountsHasNoTotalRatherThanZero() {
    assertThat(season(tower()).total().estimate()).isNull();
  }
}

package org.towerlog.estimates.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;

class RunTimingTest {
  private static final double FLOOD = Double.NaN;

  private static LocalDate july(int day) {
    return LocalDate.of(2024, 7, day);
  }

  private static List<Day> fromFirstOfJuly(double... fish) {
    return IntStream.range(0, fish.length)
        .mapToObj(
            i ->
                Double.isNaN(fish[i])
                    ? new Day(july(i + 1), Method.NONE, null)
                    : new Day(july(i + 1), Method.TOWER, new Estimate(fish[i], 0.0)))
        .toList();
  }

  @Test
  void theQuarterDatesAreTheFirstDaysThatReachEachShare() {
    RunTiming timing = RunTiming.of(fromFirstOfJuly(0, -3, 13, 15, 20, 20, 30, 5), 100);
    assertThat(timing).isEqualTo(new RunTiming(july(3), july(4), july(6), july(7), null, 0));
    assertThat(timing.runDay(july(2))).isNull();
    assertThat(timing.runDay(july(5))).isEqualTo(3);
  }

  @Test
  void threeWatchedDaysWithoutNetPassageAfterTheMiddleEndTheSeason() {
    RunTiming timing = RunTiming.of(fromFirstOfJuly(50, 53, 0, 0, FLOOD, 0, -3, 0, 0), 100);
    assertThat(timing.mayStop()).isEqualTo(july(8));
    assertThat(timing.quietDays()).isEqualTo(4);
    assertThat(timing.mayStopNow()).isTrue();
  }

  @Test
  void aLullBeforeTheMiddleDoesNot() {
    RunTiming timing = RunTiming.of(fromFirstOfJuly(3, 0, 0, 0, 0), 4000);
    assertThat(timing).isEqualTo(new RunTiming(july(1), null, null, null, null, 0));
  }

  @Test
  void aSeasonWithoutFishHasNoDates() {
    assertThat(RunTiming.of(fromFirstOfJuly(0, 0, 0, 0), 0))
        .isEqualTo(new RunTiming(null, null, null, null, null, 0));
  }
}

package org.towerlog.estimates.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.towerlog.estimates.sonar.Seasons.DAY;
import static org.towerlog.estimates.sonar.Seasons.LEFT;
import static org.towerlog.estimates.sonar.Seasons.RIGHT;
import static org.towerlog.estimates.sonar.Seasons.at;
import static org.towerlog.estimates.sonar.Seasons.counts;
import static org.towerlog.estimates.sonar.Seasons.up;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SonarCountsTest {
  private static Recording recording(String station, String start, int minutes, Fish... fish) {
    return new Recording(station, at(start), 60 * minutes, List.of(fish));
  }

  @Test
  void anEmptyRecordingIsAZeroAndNoRecordingIsMissing() {
    SonarCounts counts = counts(List.of(recording("left", "03:00", 20)), LEFT);
    assertThat(counts.net(at("03:00"), 20)).isZero();
    assertThat(counts.net(at("03:20"), 20)).isNull();
  }

  @Test
  void eachStationIsScaledByItsOwnEffort() {
    SonarCounts counts =
        counts(
            List.of(
                recording("left", "03:00", 10, up("03:01", 600)),
                recording("right", "03:04", 40, up("03:05", 600))),
            LEFT,
            RIGHT);
    assertThat(counts.net(at("03:00"), 20)).isCloseTo(20.0 / 10 + 20.0 / 16, within(1e-12));
    assertThat(counts.net(at("03:20"), 20)).as("only one bank").isNull();
  }

  @Test
  void underHalfASlotIsMissingHoweverOftenItWasRecorded() {
    assertThat(
            counts(List.of(recording("left", "03:00", 9), recording("left", "03:01", 8)), LEFT)
                .net(at("03:00"), 20))
        .isNull();
  }

  @Test
  void aStationIsNeededOnlyWhileItIsActive() {
    Station pulled = new Station("right", SonarType.ARIS, null, DAY.minusDays(1));
    SonarCounts counts =
        counts(
            List.of(
                recording("left", "03:00", 20, up("03:01", 600)),
                recording("right", "03:00", 20, up("03:01", 600))),
            LEFT,
            pulled);
    assertThat(counts.net(at("03:00"), 20)).isEqualTo(1);
    assertThat(counts.leftOut()).containsOnly(entry(LeftOut.STATION_INACTIVE, 1));
  }

  @Test
  void aFishMarkedInTwoOverlappingRecordingsCountsOnce() {
    SonarCounts counts =
        counts(
            List.of(
                recording("left", "03:00", 15, up("03:12:00", 600)),
                recording(
                    "left",
                    "03:10",
                    10,
                    up("03:12:01", 620),
                    up("03:12:01", 610),
                    up("03:14", 600))),
            LEFT);
    assertThat(counts.net(at("03:00"), 20)).isEqualTo(3);
    assertThat(counts.leftOut()).containsOnly(entry(LeftOut.MARKED_TWICE, 1));
  }

  @Test
  void downstreamFishSubtractAndTheRestAreLeftOutWithAReason() {
    SonarCounts counts =
        counts(
            List.of(
                recording(
                    "left",
                    "03:00",
                    20,
                    up("03:01", 450),
                    up("03:02", 449),
                    up("03:03", 0),
                    new Fish(at("03:04"), 700, Direction.UNKNOWN),
                    new Fish(at("03:05"), 700, Direction.DOWN),
                    new Fish(at("03:06"), 700, Direction.DOWN))),
            LEFT);
    assertThat(counts.net(at("03:00"), 20)).isEqualTo(-1);
    assertThat(counts.leftOut())
        .containsOnly(
            entry(LeftOut.TOO_SHORT, 1),
            entry(LeftOut.UNMEASURED, 1),
            entry(LeftOut.NO_DIRECTION, 1));
  }

  @Test
  void fishOfARecordingOfUnknownLengthAreKeptButNotExpanded() {
    SonarCounts counts =
        counts(
            List.of(
                recording("left", "03:00", 20), recording("left", "00:00", 0, up("03:01", 600))),
            LEFT);
    assertThat(counts.fish()).hasSize(1);
    assertThat(counts.net(at("03:00"), 20)).isZero();
  }

  @Test
  void aRecordingPastMidnightServesBothDaysAndKeepsAFishOnItsLastFrame() {
    LocalDateTime end = DAY.plusDays(1).atTime(0, 20);
    SonarCounts counts =
        counts(List.of(recording("left", "23:40", 40, new Fish(end, 600, Direction.UP))), LEFT);
    assertThat(counts.dates()).containsExactly(DAY, DAY.plusDays(1));
    assertThat(counts.net(end.minusMinutes(20), 20)).isEqualTo(1);
  }

  @Test
  void theTowerIsSetAgainstTheSonarOnlyWhereBothSaw() {
    int[] lengths = new int[48];
    Arrays.fill(lengths, 600);
    List<TowerPeriod> tower = new ArrayList<>();
    for (int hour = 0; hour < 12; hour++) {
      tower.add(
          new TowerPeriod(
              DAY.atTime(hour, 0),
              20,
              hour < 6 ? 2 : 1,
              hour < 6 ? 1.0 : 3.0,
              hour < 6 ? "AB" : "CD"));
    }
    tower.add(new TowerPeriod(DAY.plusDays(1).atStartOfDay(), 20, 50, 1.0, "AB"));
    TowerAgainstSonar both =
        new TowerAgainstSonar(tower, counts(Seasons.hourly(LEFT, lengths), LEFT));
    assertThat(both.byDay()).containsOnly(entry(DAY, new Agreement(12, 18, 24)));
    assertThat(both.byObserver().get("AB").parted()).isFalse();
    assertThat(both.byObserver().get("CD").parted()).isTrue();
    assertThat(both.byClarity().get(3.0).ratio()).isEqualTo(2);
    assertThat(new Agreement(24, 1, 4).parted()).as("too few fish to tell").isFalse();
    assertThat(new Agreement(24, 30, 20).parted()).as("the sonar misses fish").isTrue();
  }
}

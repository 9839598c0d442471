package org.towerlog.estimates.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.testing.Shared;

class ClaimTest {
  private static final LocalDate FIRST = LocalDate.of(2017, 7, 1);
  private static final Interval GOAL = new Interval(3300, 6500);

  /** Daily totals from 1 July; null is a gap. */
  private static Season season(Integer... fish) {
    Map<LocalDate, Day> days = new HashMap<>();
    for (int i = 0; i < fish.length; i++) {
      if (fish[i] != null) {
        LocalDate date = FIRST.plusDays(i);
        days.put(date, new Day(date, Method.IMPORTED, new Estimate(fish[i], null)));
      }
    }
    return Season.of(Sources.ofImported(days), null, null);
  }

  private static Claim claim(Season season, Claim.Ends ends) {
    return Claim.of(season, season.total(), ends);
  }

  private static Claim claim(Integer... fish) {
    return claim(season(fish), Claim.Ends.OPEN);
  }

  private static Claim salcha2017(String species) {
    return claim(
        Shared.rows("published/matter-tyers-2020/salcha-daily-2017.csv").stream()
            .map(row -> Integer.valueOf(row.get(species)))
            .toArray(Integer[]::new));
  }

  @Test
  void theSalchas2017ChinookAreReportableAndItsChumAMinimum() {
    Claim chinook = salcha2017("chinook");
    assertThat(chinook.endShare()).isCloseTo(0.017, within(0.0005));
    assertThat(chinook.reportable()).isTrue();
    assertThat(chinook.against(GOAL)).isEqualTo(GoalStatus.WITHIN);

    Claim chum = salcha2017("chum");
    assertThat(chum.endShare()).isCloseTo(0.075, within(0.0005));
    assertThat(chum.shortfalls()).containsExactly(Shortfall.STILL_PASSING);
    assertThat(chum.against(new Interval(50_000, 60_000))).isEqualTo(GoalStatus.UNKNOWN);
  }

  @Test
  void anEndMayHoldThreePercentAndNoMore() {
    assertThat(claim(1, 1, 1, 20, 27, 27, 20, 1, 1, 1).reportable()).isTrue();
    assertThat(claim(1, 1, 1, 20, 27, 26, 20, 2, 1, 1).shortfalls())
        .containsExactly(Shortfall.STILL_PASSING);
    assertThat(claim(2, 1, 1, 20, 27, 26, 20, 1, 1, 1).shortfalls())
        .containsExactly(Shortfall.BEGAN_LATE);
  }

  @Test
  void acceptingTheEndsMendsNothingElse() {
    assertThat(claim(season(9, 9, 9, 9, 9, 9, 9, 9, 9, 9), Claim.Ends.ACCEPTED).against(GOAL))
        .isEqualTo(GoalStatus.BELOW);
    assertThat(claim(season(9, 9, 9, 9, 9, 9, 9, 9, 9), Claim.Ends.ACCEPTED).shortfalls())
        .containsExactly(Shortfall.FEW_DAYS);
    assertThat(claim(season(0, 0, 0, 0, -226, 0, 0, 0, 0, 0), Claim.Ends.ACCEPTED).shortfalls())
        .containsExactly(Shortfall.NEGATIVE);
    Integer[] everyThirdDay =
        IntStream.range(0, 31).mapToObj(day -> day % 3 == 0 ? 9 : null).toArray(Integer[]::new);
    assertThat(claim(season(everyThirdDay), Claim.Ends.ACCEPTED).shortfalls())
        .containsExactly(Shortfall.SELDOM_COUNTED);
  }

  @Test
  void zerosAndAnEarlyLullAreNotTheEndOfARun() {
    assertThat(claim(0, 0, 0, 0, 0, 0, 0, 0, 0, 0).shortfalls())
        .containsExactly(Shortfall.RUN_TO_COME);
    Season lull = season(0, 0, 0, 0, 3, 6, 0, 0, 0, 0);
    assertThat(claim(lull, new Claim.Ends(false, false, FIRST.plusDays(10))).shortfalls())
        .containsExactly(Shortfall.RUN_TO_COME);
    assertThat(claim(lull, new Claim.Ends(false, false, FIRST.plusDays(9))).reportable()).isTrue();
  }

  @Test
  void aModelThatFillsTheEndWithinItsLimitMakesTheTotalWhole() {
    Season cut =
        Season.of(season(0, 0, 0, 10, 10, 10, 15, 15, 10, 10).sources(), null, FIRST.plusDays(13));
    assertThat(claim(cut.modelled(tail(cut, 20)), Claim.Ends.OPEN).reportable()).isTrue();
    Claim tooMuch = claim(cut.modelled(tail(cut, 30)), Claim.Ends.OPEN);
    assertThat(tooMuch.shortfalls()).containsExactly(Shortfall.TOO_MUCH_MODELLED);
    assertThat(tooMuch.fish()).isEqualTo(80);
  }

  private static JointDays tail(Season season, double fish) {
    return new JointDays(season.gaps(), new double[] {fish, 0, 0, 0}, new double[4][4]);
  }

  /** The neighbours give 20, 40 and 40 for days of 30, 20 and 50. */
  @Test
  void withNoSamplingErrorAnInterpolatedDayErrsAsTheDirectDaysDo() {
    Season season = season(10, 30, null, null, 50);
    assertThat(season.interpolationCv()).isNull();

    season = season(20, 30, 20, 50, null, null, 60);
    assertThat(season.interpolationCv())
        .isCloseTo(Math.sqrt((100 + 400 + 100) / (400 + 1600 + 1600.0)), within(1e-12));
    // The days are 130 / 3 and 55, and err together.
    assertThat(season.total().estimate().se())
        .isCloseTo((130 / 3.0 + 55) * Math.sqrt(1 / 6.0), within(1e-9));
    assertThat(season(20, 30, 20).total().estimate().variance()).isNull();
  }

  @Test
  void withTwoDaysInThreeMissingTheIntervalsOfRealRunsHoldTheirTotals() {
    int trials = 0;
    int held = 0;
    for (String run :
        List.of("situk-sockeye", "deshka-chinook", "buskin-coho", "karluk-pink", "wood-sockeye")) {
      Map<String, List<Integer>> years = new TreeMap<>();
      Shared.rows("field-data/alaska-runs/" + run + ".csv")
          .forEach(
              row ->
                  years
                      .computeIfAbsent(row.get("date").substring(0, 4), year -> new ArrayList<>())
                      .add(Integer.valueOf(row.get("estimate"))));
      for (List<Integer> all : years.values()) {
        List<Integer> days = all.subList(0, (all.size() - 1) / 3 * 3 + 1);
        Interval interval =
            season(
                    IntStream.range(0, days.size())
                        .mapToObj(day -> day % 3 == 0 ? days.get(day) : null)
                        .toArray(Integer[]::new))
                .total()
                .interval90();
        trials++;
        held +=
            interval != null && interval.contains(days.stream().mapToInt(fish -> fish).sum())
                ? 1
                : 0;
      }
    }
    assertThat(held / (double) trials).isBetween(0.85, 0.95);
  }
}

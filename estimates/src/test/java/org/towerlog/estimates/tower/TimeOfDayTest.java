package org.towerlog.estimates.tower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.testing.Shared;

/**
 * The fill by time of day, and counting hours. The figures printed are those of
 * docs/methods/validation.md.
 */
class TimeOfDayTest {
  private static final Design TEN_MINUTES = new Design(3, 10);
  private static final LocalDate FIRST = LocalDate.of(2020, 7, 1);
  private static final List<Integer> YEARS = List.of(2007, 2009, 2011);

  private static double[] day(IntPredicate counted, double... byHour) {
    return IntStream.range(0, 24)
        .mapToDouble(h -> counted.test(h) ? byHour[h * byHour.length / 24] : Double.NaN)
        .toArray();
  }

  private static List<double[]> newhalen(int year) {
    Map<String, double[]> days = new LinkedHashMap<>();
    String file =
        year == 2007 ? "2007/hourly-counts.csv" : "later-years/hourly-counts-" + year + ".csv";
    for (var row : Shared.rows("field-data/newhalen-" + file)) {
      boolean blank = row.get("LBank").isEmpty() || row.get("RBank").isEmpty();
      days.computeIfAbsent(row.get("Date"), date -> day(h -> false, 0))[
              Integer.parseInt(row.get("Hour"))] =
          blank
              ? Double.NaN
              : Double.parseDouble(row.get("LBank")) + Double.parseDouble(row.get("RBank"));
    }
    return List.copyOf(days.values());
  }

  private static HourShares before(int year) {
    return new HourShares(
        YEARS.stream().filter(y -> y < year).map(TimeOfDayTest::newhalen).toList(), TEN_MINUTES);
  }

  private static TowerDays expand(
      List<double[]> days, IntPredicate counted, Design design, HourShares shares) {
    Map<LocalDate, HourlyCounts> counts = new TreeMap<>();
    days.forEach(
        one -> counts.put(FIRST.plusDays(counts.size()), HourlyCounts.of(day(counted, one))));
    return TowerDays.of(counts, design, Rules.PUBLISHED, shares);
  }

  private static Estimate total(TowerDays days) {
    return Season.of(new Sources(days, JointDays.NONE, Map.of()), null, null).total().estimate();
  }

  @Test
  void aDayIsItsCountedFishOverTheirHoursShare() {
    // 8 hours each of 1, 4 and 2 fish, on 3 days: with 2 more an hour, shares of 5, 14 and 8 in
    // 216.
    double[] full = day(h -> true, 1, 4, -2);
    HourShares shares = new HourShares(List.of(List.of(full, full, full)), TEN_MINUTES);
    assertThat(shares.share(9)).isCloseTo(14 / 216.0, within(1e-12));
    assertThat(shares.fill(HourlyCounts.of(day(h -> h >= 8 && h < 16, 7))).estimate().value())
        .isCloseTo(8 * 7 * 6 * 216 / 112.0, within(1e-9));
    assertThat(shares.fill(HourlyCounts.of(day(h -> h < 8, 7))))
        .as("40/216 is under a quarter")
        .isNull();
  }

  @Test
  void aFullyCountedDayIsTheSameUnderEitherFill() {
    List<double[]> days = List.of(day(h -> true, 3, 0, 9, 4, 1, 12, 5, 2, 2, 8, 0, 1));
    assertThat(
            expand(days, h -> true, TEN_MINUTES, new HourShares(List.of(days), TEN_MINUTES)).full())
        .isEqualTo(expand(days, h -> true, TEN_MINUTES, null).full());
  }

  @Test
  void unequalShiftsAreExpandedByTheirCountingHours() {
    Design fromFour = new Design(3, 20, 0, Set.of(0, 1, 2, 3), 0);
    // Y = 12 x 2 and 24 x 5 for 36 of the 60 periods. At that rate they would be 48 and 96.
    Estimate day = Expansion.of(day(h -> h < 16, 2, 5, 9), fromFour, Rules.PUBLISHED).estimate();
    assertThat(day.value()).isCloseTo(240, within(1e-9));
    assertThat(day.variance()).isCloseTo(60 / 36.0 * (24 / 36.0) * 2 * (2 * 24 * 24), within(1e-9));
    assertThat(new Design(3, 20, 0, Set.of(0, 1, 2, 3, 4, 5, 6), 0).shiftHours())
        .map(List::size)
        .as("a lone hour joins the next shift")
        .containsExactly(9, 8);
  }

  @Test
  void countsThatRanLongerLeaveLessUnwatched() {
    double[] fish = day(h -> true, 3, 0, 9, 4, 1, 12, 5, 2, 2, 8, 0, 1);
    double usual = Expansion.of(fish, TEN_MINUTES, Rules.PUBLISHED).withinShifts();
    assertThat(
            Expansion.of(new HourlyCounts(fish, day(h -> true, 3)), TEN_MINUTES, Rules.PUBLISHED)
                .withinShifts())
        .isCloseTo(usual * (1 - 3 / 6.0) / (1 - 1 / 6.0), within(1e-9));
    assertThat(
            Expansion.of(new HourlyCounts(fish, day(h -> true, 6)), TEN_MINUTES, Rules.PUBLISHED)
                .withinShifts())
        .isZero();
  }

  @Test
  void theNewhalensHiddenNightsAreFilledToWithinTwoAndAHalfPercent() {
    Map.of(2009, 141_918.0, 2011, 254_718.0)
        .forEach(
            (year, truth) -> {
              Estimate filled =
                  total(expand(newhalen(year), h -> h >= 4, TEN_MINUTES, before(year)));
              Estimate byShift = total(expand(newhalen(year), h -> h >= 4, TEN_MINUTES, null));
              print(year + ", truth " + truth, filled, byShift);
              assertThat(filled.value()).isCloseTo(truth, within(0.025 * truth));
              assertThat(filled.interval90().contains(truth)).isTrue();
              assertThat(byShift.value()).isGreaterThan(1.04 * truth);
            });
  }

  @Test
  void theNewhalens2012IsNearWhatItsCrewReported() {
    Estimate filled = total(expand(newhalen(2012), h -> true, TEN_MINUTES, before(2012)));
    Estimate byShift = total(expand(newhalen(2012), h -> true, TEN_MINUTES, null));
    print("2012, reported 484344", filled, byShift);
    assertThat(byShift.value()).isCloseTo(536_976, within(0.5));
    assertThat(filled.value()).isCloseTo(484_344, within(0.025 * 484_344));
    assertThat(filled.interval90().contains(484_344)).isTrue();
  }

  @Test
  void theSharesErrorDoesNotAverageOutOverASeason() {
    double[] even = day(h -> true, 10);
    HourShares shares = new HourShares(List.of(List.of(even, even, even)), TEN_MINUTES);
    TowerDays days = expand(Collections.nCopies(100, even), h -> h >= 4, TEN_MINUTES, shares);
    double oneDay = days.full().get(FIRST).se() / 1440;
    assertThat(total(days).value()).isCloseTo(144_000, within(1e-6));
    assertThat(total(days).se() / 144_000).isBetween(oneDay / 2, oneDay * (1 + 1e-9));
  }

  @Test
  void oneShiftDaysNinetyPercentIntervalsHoldFrom85To95PercentOfFullDays() {
    for (int year : List.of(2009, 2011)) {
      List<double[]> full =
          newhalen(year).stream().filter(d -> Arrays.stream(d).sum() > 0).toList();
      double meanCv = expand(full, h -> true, TEN_MINUTES, null).meanCv();
      HourShares shares = before(year);
      List<double[]> filled = new ArrayList<>();
      List<double[]> byShift = new ArrayList<>();
      for (double[] whole : full) {
        double truth = 6 * Arrays.stream(whole).sum();
        for (int shift = 0; shift < 3; shift++) {
          int only = shift;
          double[] seen = day(h -> h / 8 == only, whole);
          FilledDay day = shares.fill(HourlyCounts.of(seen));
          if (day != null) {
            filled.add(score(day.estimate(), truth));
          }
          double fish = Expansion.of(seen, TEN_MINUTES, Rules.PUBLISHED).estimate().value();
          byShift.add(score(Estimate.withCv(fish, meanCv), truth));
        }
      }
      System.out.printf(
          "%d, one shift: time of day holds %.3f of %d, mean error %.3f; shift means %.3f of %d, %.3f%n",
          year,
          mean(filled, 0),
          filled.size(),
          mean(filled, 1),
          mean(byShift, 0),
          byShift.size(),
          mean(byShift, 1));
      assertThat(mean(filled, 0)).isBetween(0.85, 0.95);
      assertThat(mean(filled, 1)).isLessThan(mean(byShift, 1));
    }
  }

  /** Whether the interval holds the truth, and the relative error. */
  private static double[] score(Estimate day, double truth) {
    return new double[] {
      day.interval90().contains(truth) ? 1 : 0, Math.abs(day.value() / truth - 1)
    };
  }

  private static double mean(List<double[]> scores, int which) {
    return scores.stream().mapToDouble(score -> score[which]).average().orElseThrow();
  }

  private static void print(String what, Estimate filled, Estimate byShift) {
    System.out.printf(
        "%s: time of day %.0f (SE %.0f); shift means %.0f (SE %.0f)%n",
        what, filled.value(), filled.se(), byShift.value(), byShift.se());
  }
}

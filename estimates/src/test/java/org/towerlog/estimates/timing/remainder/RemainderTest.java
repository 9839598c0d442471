package org.towerlog.estimates.timing.remainder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.timing.AgencyHistory;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.SimulatedRuns;
import org.towerlog.estimates.timing.forward.Replay;
import org.towerlog.estimates.timing.outlook.Likely;

class RemainderTest {
  private static final MonthDay JUNE = MonthDay.of(6, 23);
  private static final DirectDays HISTORY = SimulatedRuns.history(JUNE, 10, 5000).own();
  private static final DirectDays SEASON = SimulatedRuns.run(JUNE.atYear(2011), 5000, 26, 0.3, 3);

  private static Likely<Double> outlook(
      DirectDays history, int year, DirectDays seen, Habit habit, @Nullable Forecast forecast) {
    Remainder model = new Remainder(history, year, habit, Coefficients.FITTED, forecast);
    return Replay.of(new Passage(seen, DirectDays.NONE), model.reach(seen)).total(model, 1);
  }

  private static DirectDays throughJuly(int day, DirectDays season) {
    return season.only(date -> !MonthDay.from(date).isAfter(MonthDay.of(7, day)));
  }

  private static DirectDays times(double factor, DirectDays days) {
    NavigableMap<LocalDate, Double> fish = new TreeMap<>(days.fish());
    fish.replaceAll((date, count) -> Math.rint(factor * count));
    return new DirectDays(fish);
  }

  @ParameterizedTest
  @CsvSource({"2017, 0.1", "2017, 10", "2009, 0.1", "2009, 10", "2021, 0.1", "2021, 10"})
  void theSalchasIntervalHoldsARunOfATenthOrTenTimesTheSize(int year, double factor) {
    DirectDays salcha = AgencyHistory.of("SalchaKing");
    DirectDays season = times(factor, salcha.in(year));
    Likely<Double> outlook = outlook(salcha, year, throughJuly(20, season), Habit.USUAL, null);
    assertThat(season.sumAcrossGaps()).isBetween(outlook.lower(), outlook.upper());
  }

  @Test
  void weeksOfZerosAtTheUsualPeakAreAFailureAndNotALateRun() {
    DirectDays zeros = times(0, throughJuly(20, SEASON));
    assertThat(outlook(HISTORY, 2011, zeros, Habit.USUAL, null).median()).isLessThan(100);
  }

  @Test
  void beforeAnyCountTheOutlookIsTheForecast() {
    Likely<Double> outlook =
        outlook(HISTORY, 2011, DirectDays.NONE, Habit.USUAL, new Forecast(9000, 4000, 12000));
    assertThat(outlook.lower()).isCloseTo(4000, withinPercentage(6));
    assertThat(outlook.median()).isCloseTo(9000, withinPercentage(2));
    assertThat(outlook.upper()).isCloseTo(12000, withinPercentage(6));
  }

  @Test
  void pinkSalmonFollowTheYearBeforeLast() {
    NavigableMap<LocalDate, Double> fish = new TreeMap<>();
    for (int year = 2001; year <= 2010; year++) {
      fish.putAll(
          SimulatedRuns.run(JUNE.atYear(year), year % 2 == 1 ? 100_000 : 5000, 26, 0.3, 1).fish());
    }
    DirectDays pinks = new DirectDays(fish);
    assertThat(outlook(pinks, 2011, DirectDays.NONE, Habit.of("Pink"), null).median())
        .isGreaterThan(60_000);
    assertThat(outlook(pinks, 2011, DirectDays.NONE, Habit.of("chum"), null).median())
        .isLessThan(22_000);
  }

  @Test
  void daysThatWereMissedAreNotTakenForZeros() {
    DirectDays seen = throughJuly(25, SEASON);
    double whole = outlook(HISTORY, 2011, seen, Habit.USUAL, null).median();
    DirectDays lateStart = seen.only(date -> date.isAfter(LocalDate.of(2011, 7, 15)));
    DirectDays flooded = seen.only(date -> date.getDayOfMonth() < 14 || date.getDayOfMonth() > 20);
    for (DirectDays part : List.of(lateStart, flooded)) {
      assertThat(outlook(HISTORY, 2011, part, Habit.USUAL, null).median())
          .isCloseTo(whole, withinPercentage(15));
    }
  }

  @Test
  void aHalfCountedYearOfHistoryIsNotTakenForASmallOne() {
    DirectDays cut = HISTORY.only(date -> date.isBefore(LocalDate.of(2010, 7, 19)));
    assertThat(outlook(cut, 2011, DirectDays.NONE, Habit.USUAL, null).median())
        .isCloseTo(
            outlook(HISTORY, 2011, DirectDays.NONE, Habit.USUAL, null).median(),
            withinPercentage(15));
  }

  @Test
  void theDrawnDaysFollowTheUsualRun() {
    DirectDays seen = throughJuly(5, SEASON);
    Prediction days =
        new Remainder(HISTORY, 2011, Habit.USUAL, Coefficients.FITTED, null)
            .predict(
                new Passage(seen, DirectDays.NONE),
                SimulatedRuns.days(LocalDate.of(2011, 7, 6), 41),
                1);
    double peak = days.days().on(LocalDate.of(2011, 7, 19)).value();
    assertThat(peak)
        .isGreaterThan(2 * days.days().on(LocalDate.of(2011, 7, 6)).value())
        .isGreaterThan(10 * days.days().on(LocalDate.of(2011, 8, 12)).value());
  }

  @Test
  void oddHistoriesAndSeasonsGiveUsableDrawsOrAReason() {
    int answered = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      NavigableMap<LocalDate, Double> fish = new TreeMap<>();
      for (int year = 2010 - random.nextInt(4); year <= 2010; year++) {
        double scale = Math.pow(10, random.nextInt(6));
        for (LocalDate date :
            SimulatedRuns.days(LocalDate.ofYearDay(year, 1 + random.nextInt(335)), 30)) {
          if (random.nextInt(4) > 0) {
            fish.put(date, random.nextInt(3) * Math.rint(scale * Math.exp(random.nextGaussian())));
          }
        }
      }
      DirectDays all = new DirectDays(fish);
      try {
        Likely<Double> outlook = outlook(all, 2010, all.in(2010), Habit.values()[seed % 3], null);
        assertThat(
                Arrays.asList(
                    all.in(2010).sum(), outlook.lower(), outlook.median(), outlook.upper(), 1e10))
            .isSorted();
        answered++;
      } catch (CannotEstimate e) {
        assertThat(e.getMessage()).endsWith(".");
      }
    }
    assertThat(answered).isGreaterThan(50);
  }
}

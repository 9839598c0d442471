package org.towerlog.estimates.timing.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;
import org.towerlog.estimates.timing.SimulatedRuns;
import org.towerlog.estimates.timing.correlated.Correlated;
import org.towerlog.estimates.tower.TowerDays;

class OutlookTest {
  private static final LocalDate FIRST = LocalDate.of(2024, 6, 23);

  private static Outlook through(DirectDays run, int days, int length, GapModel model) {
    LocalDate asOf = FIRST.plusDays(days - 1);
    DirectDays seen = run.only(date -> !date.isAfter(asOf));
    Map<LocalDate, Estimate> tower = new TreeMap<>();
    seen.fish().forEach((date, fish) -> tower.put(date, new Estimate(fish, 0.0)));
    Sources sources = new Sources(new TowerDays(tower, Map.of(), 0.0), JointDays.NONE, Map.of());
    return Outlook.of(
        Season.of(sources, FIRST, FIRST.plusDays(length - 1)),
        asOf,
        new Passage(seen, DirectDays.NONE),
        model,
        1);
  }

  @Test
  void theKnownDaysAndTheDrawsAddUpToTheEscapementAndItsChances() {
    DirectDays run = new DirectDays(new TreeMap<>(Map.of(FIRST, 60.0, FIRST.plusDays(1), 40.0)));
    GapModel fourDraws =
        (season, dates, seed) ->
            new Prediction(dates, new double[][] {{0}, {100}, {200}, {300}}, List.of());
    Outlook outlook = through(run, 2, 3, fourDraws);
    assertThat(outlook.soFar()).isEqualTo(100);
    assertThat(outlook.escapement().median()).isEqualTo(250);
    assertThat(outlook.chances(new Interval(200, 300))).isEqualTo(new Chances(0.25, 0.5, 0.25));
    assertThat(outlook.timing().quarter()).isEqualTo(FIRST.plusDays(1));
    assertThat(outlook.timing().middle()).isNull();
    assertThat(outlook.quarters().get(2).median()).isEqualTo(FIRST.plusDays(2));
  }

  @Test
  void theOutlookClosesInOnTheTruthAsTheRunGoesBy() {
    GapModel model = Correlated.fit(SimulatedRuns.history(MonthDay.from(FIRST), 8, 5000));
    DirectDays run = SimulatedRuns.run(FIRST, 7000, 27, 0.3, 5);
    List<Interval> intervals =
        Stream.of(0, 22, 32, 45)
            .map(days -> through(run, days, 54, model).escapement().interval(90))
            .toList();
    assertThat(intervals).allMatch(interval -> interval.contains(run.sum()));
    assertThat(intervals.subList(1, 4))
        .isSortedAccordingTo(Comparator.comparingDouble(Interval::width).reversed());
    assertThat(through(run, 54, 54, model).escapement().median()).isEqualTo(run.sum());
    assertThat(through(run, 32, 54, model).quarters().get(1).median())
        .isBetween(FIRST.plusDays(26), FIRST.plusDays(28));
  }

  @Test
  void oneStrayFishDoesNotStretchTheUsualDates() {
    NavigableMap<LocalDate, Double> fish = new TreeMap<>(Map.of(LocalDate.of(2001, 10, 1), 3.0));
    for (int year = 2001; year <= 2006; year++) {
      fish.put(LocalDate.of(year, 6, 1), 0.0);
      fish.put(LocalDate.of(year, 7, year - 2000), 9.0);
      fish.put(LocalDate.of(year, 8, year - 2000), 9.0);
    }
    assertThat(UsualDates.of(new DirectDays(fish)))
        .isEqualTo(new UsualDates(MonthDay.of(7, 3), MonthDay.of(8, 5)));
    assertThat(UsualDates.of(DirectDays.NONE)).isNull();
  }
}

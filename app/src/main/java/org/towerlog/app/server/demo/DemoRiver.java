package org.towerlog.app.server.demo;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.estimates.timing.models.Model;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Gear;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.timing.ModelChoice;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/**
 * One of the office demo's rivers, and how its fish are simulated.
 *
 * @param strength this season's run against the usual one
 */
record DemoRiver(Site site, List<Run> runs, double strength) {
  private static final int YEARS = 12;
  private static final double SPREAD_DAYS = 8;

  /** Counting starts and ends so many days from a run's peak. */
  private static final int HALF_SEASON = 27;

  /** A species' usual run: how many fish, and on which day most of them pass. */
  record Run(String species, double fish, LocalDate peak) {
    double on(LocalDate date, int daysLate) {
      double z = (ChronoUnit.DAYS.between(peak, date) - daysLate) / SPREAD_DAYS;
      return fish * StrictMath.exp(-z * z / 2) / (SPREAD_DAYS * Math.sqrt(2 * Math.PI));
    }
  }

  LocalDate firstDay() {
    return runs.get(0).peak().minusDays(HALF_SEASON);
  }

  LocalDate lastDay() {
    return runs.get(runs.size() - 1).peak().plusDays(HALF_SEASON);
  }

  int year() {
    return site.seasonOf(firstDay());
  }

  /** Writes the site, its earlier years, and this season's counts as they stood at a time. */
  void simulate(Edit edit, LocalDateTime until) {
    RandomGenerator random = new SplittableRandom(site.id().hashCode());
    edit.put(Site.KIND, site.id(), site);
    edit.put(SeasonProtocol.KIND, site.id(), SeasonProtocol.whole(Timeline.START, site.protocol()));
    edit.put(
        ModelChoice.KIND,
        site.id(),
        new ModelChoice(Model.DEFAULT.code(), MonthDay.from(firstDay())));
    for (int year = year() - YEARS; year < year(); year++) {
      int late = (int) Math.round(2 * random.nextGaussian());
      for (Run run : runs) {
        putTotals(
            edit,
            year,
            run,
            days(run, StrictMath.exp(0.3 * random.nextGaussian()), late, lastDay(), random));
      }
    }
    LocalDate today = site.dayOf(until);
    Map<String, Map<LocalDate, Double>> season = new TreeMap<>();
    runs.forEach(
        run ->
            season.put(
                run.species(),
                days(run, strength, 0, today.isBefore(lastDay()) ? today : lastDay(), random)));
    if (site.protocol().gear() == Gear.WEIR) {
      season.values().forEach(days -> days.remove(today));
      runs.forEach(
          run -> putTotals(edit, year(), run, Objects.requireNonNull(season.get(run.species()))));
      return;
    }
    for (LocalDate day : firstDay().datesUntil(lastDay().plusDays(1)).toList()) {
      for (LocalDateTime hour : site.hoursOf(day)) {
        if (site.protocol().counts(hour.getHour()) && !hour.plusHours(1).isAfter(until)) {
          site.protocol()
              .countedSections()
              .forEach(
                  section ->
                      edit.put(Count.KIND, site.id(), count(season, day, hour, section, random)));
        }
      }
    }
  }

  /** Each day's fish. Good and poor days come in spells. */
  private Map<LocalDate, Double> days(
      Run run, double size, int late, LocalDate last, RandomGenerator random) {
    Map<LocalDate, Double> days = new TreeMap<>();
    double spell = 0;
    for (LocalDate date : firstDay().datesUntil(last.plusDays(1)).toList()) {
      spell = 0.6 * spell + 0.25 * random.nextGaussian();
      days.put(date, Math.rint(size * StrictMath.exp(spell) * run.on(date, late)));
    }
    return days;
  }

  private void putTotals(Edit edit, int year, Run run, Map<LocalDate, Double> fish) {
    Map<LocalDate, DailyHistory.PastDay> days = new TreeMap<>();
    fish.forEach(
        (date, total) ->
            days.put(
                site.dateIn(year, MonthDay.from(date)),
                new DailyHistory.PastDay(total, DailyHistory.Source.UNDOCUMENTED)));
    edit.put(DailyHistory.KIND, site.id(), new DailyHistory(year, run.species(), days));
  }

  private Count count(
      Map<String, Map<LocalDate, Double>> season,
      LocalDate day,
      LocalDateTime hour,
      String section,
      RandomGenerator random) {
    Protocol protocol = site.protocol();
    double share = protocol.periodMinutes() / (24.0 * 60 * protocol.countedSections().size());
    Map<String, Passage> fish = new TreeMap<>();
    season.forEach(
        (species, days) ->
            fish.put(
                species,
                new Passage(SimulatedRun.draw(share * days.getOrDefault(day, 0.0), random), 0)));
    return new Count(
        hour.toLocalDate(),
        hour.getHour(),
        section,
        "Shift " + protocol.shiftOf(hour.getHour()),
        protocol.asksClarity() ? 1 + random.nextInt(2) : null,
        null,
        fish,
        null,
        null);
  }
}

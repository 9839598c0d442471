package org.towerlog.estimates.timing.remainder;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.sampling.Chains;
import org.towerlog.estimates.timing.Diagnostic;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.timing.GapModel;
import org.towerlog.estimates.timing.Passage;
import org.towerlog.estimates.timing.Prediction;

/**
 * The standard outlook for one year. It draws the fish on all the unknown days together, by {@link
 * Evidence}, and then shares them among the days. Nothing is fitted to the site, so it takes
 * milliseconds. It does not read a sister river.
 */
public final class Remainder implements GapModel {
  /** The most earlier years that are used. */
  public static final int YEARS = 20;

  private static final int DRAWS = 4000;

  /** The share of an earlier run that may lie beyond the run's dates at each end. */
  private static final double STRAYS = 0.005;

  /** A run is taken to go on while its last three days hold more than this share of it. */
  private static final double STILL_RUNNING = 0.01;

  private static final int DAYS_IF_STILL_RUNNING = 10;
  private static final int DAYS_IN_A_FIRST_SEASON = 30;

  private final List<PastRun> runs;
  private final int year;
  private final Habit habit;
  private final Coefficients fitted;
  private final @Nullable Forecast forecast;

  /**
   * Takes the latest useful years before {@code year} from the history, and ignores the others.
   *
   * @param forecast stands in for what earlier years say of the run's size
   */
  public Remainder(
      DirectDays history, int year, Habit habit, Coefficients fitted, @Nullable Forecast forecast) {
    List<Integer> earlier =
        history.years().stream().filter(y -> y < year && history.in(y).useful()).toList();
    int oldest = earlier.isEmpty() ? year : earlier.get(Math.max(0, earlier.size() - YEARS));
    runs = PastRun.list(history.only(date -> date.getYear() >= oldest && date.getYear() < year));
    this.year = year;
    this.habit = habit;
    this.fitted = fitted;
    this.forecast = forecast;
  }

  /** How many earlier years it goes by. */
  public int years() {
    return runs.size();
  }

  /**
   * Checks that there is an earlier year, or enough of this one to go by.
   *
   * @throws org.towerlog.estimates.TooLittleHistory if not
   */
  public void requireEnough(DirectDays seen) {
    if (runs.isEmpty()) {
      new FirstSeason(seen).requireBegun();
    }
  }

  /**
   * Dates that the run covers, of which the first and the last are its ends: those of the earlier
   * years, all that were counted, and some more while fish are still passing.
   */
  public NavigableSet<LocalDate> reach(DirectDays seen) {
    NavigableSet<LocalDate> dates = new TreeSet<>(seen.fish().keySet());
    for (PastRun run : runs) {
      dates.add(date(run.dayOf(STRAYS)));
      dates.add(date(run.dayOf(1 - STRAYS)));
    }
    if (seen.size() > 0) {
      PastRun season = PastRun.of(year, seen);
      if (runs.isEmpty() || season.endShare() > STILL_RUNNING) {
        int more = runs.isEmpty() ? DAYS_IN_A_FIRST_SEASON : DAYS_IF_STILL_RUNNING;
        dates.add(date(Math.min(PastRun.DAYS - 1, season.lastDay() + more)));
      }
    }
    return dates;
  }

  /** What this season says of the dates asked for. There must be an earlier year. */
  public Evidence evidence(DirectDays seen, List<LocalDate> dates) {
    return new Evidence(runs, new Days(seen, dates), year, habit, forecast);
  }

  @Override
  public Prediction predict(Passage season, List<LocalDate> dates, long seed) {
    DirectDays seen = season.own();
    RandomGenerator random = Chains.generator(seed, 1);
    double[] shares = new double[DRAWS];
    Arrays.setAll(shares, i -> (i + 0.5) / DRAWS);
    List<Diagnostic> figures = new ArrayList<>();
    figures.add(new Diagnostic("earlier years used", runs.size()));
    figures.add(new Diagnostic("direct days this season", seen.size()));
    if (runs.isEmpty()) {
      return new Prediction(
          dates,
          new FirstSeason(seen).draws(dates, fitted.firstSeason(), forecast, shares, random),
          figures);
    }
    Days days = new Days(seen, dates);
    Weights weights = Timing.weights(runs, year, habit);
    Analogues analogues = new Analogues(runs, days, weights);
    double[][] draws =
        Arrays.stream(evidence(seen, dates).rest(fitted, shares))
            .mapToObj(fish -> analogues.share(fish, random))
            .toArray(double[][]::new);
    List<Split> splits = runs.stream().map(run -> days.split(run, 0)).toList();
    figures.add(
        new Diagnostic(
            "recent years' fish on the days counted", weights.mean(k -> splits.get(k).counted())));
    figures.add(
        new Diagnostic(
            "recent years' fish on the days drawn", weights.mean(k -> splits.get(k).rest())));
    return new Prediction(dates, draws, figures);
  }

  private LocalDate date(int dayOfYear) {
    return LocalDate.ofYearDay(2001, dayOfYear).withYear(year);
  }
}

package org.towerlog.app.escapement.years;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Shortfall;
import org.towerlog.ui.Words;

/**
 * One season against the site's others, on one day of the calendar. The season itself is as it was
 * given; the others have no long gap filled.
 *
 * @param years every year with an estimate, in order; the season is among them once it has one
 */
public record YearComparison(SeasonKey key, LocalDate date, List<Year> years) {
  /** Before this share of a run has passed, its timing cannot be told. */
  private static final double TOO_EARLY = 0.05;

  /**
   * One year on the date.
   *
   * @param gap why its count to date is not whole, in a few words; null when it is
   * @param rank among the years without a gap, 1 being the most fish; null with a gap
   * @param total its final figure; null while it is being counted
   * @param whole whether that is the escapement, and not a minimum
   */
  public record Year(
      Run run,
      double toDate,
      @Nullable String gap,
      @Nullable Integer rank,
      @Nullable Double total,
      boolean whole) {
    public int year() {
      return run.year();
    }
  }

  /** A mean, and how many years are in it. */
  public record Mean(double value, int years) {}

  /**
   * Compares the season as it stood at the end of a date.
   *
   * @param season {@link Seasons#best}, or {@link Seasons#counted} where no fit may be waited for
   * @param asOf null for the season's last day with an estimate
   */
  public static YearComparison of(
      Workspace workspace, Escapement season, @Nullable LocalDate asOf) {
    SeasonKey key = season.key();
    Verdict verdict = season.verdict();
    List<Run> runs = new ArrayList<>(Runs.all(workspace, key.site(), key.species()));
    runs.removeIf(run -> run.year() == key.year());
    double usual = median(runs);
    LocalDate date = Runs.sameDay(key, workspace.today(key.site()).minusDays(1));
    if (verdict.fish() != null) {
      Claim claim = verdict.claim();
      boolean floor = claim.has(Shortfall.TOO_MUCH_MODELLED) && claim.directDays() > 0;
      Run own = Run.of(key.year(), floor ? season.season().directOnly() : season.season(), claim);
      runs.add(own);
      runs.sort(Comparator.comparing(Run::year));
      date = own.last();
    }
    LocalDate day = asOf == null ? date : DirectSeasons.inSeason("as-of", asOf, key);
    int present = key.site().seasonOf(workspace.today(key.site()));
    List<Year> years = new ArrayList<>();
    for (Run run : runs) {
      LocalDate then = key.site().dateIn(run.year(), MonthDay.from(day));
      boolean running =
          run.year() == key.year()
              ? verdict.running()
              : run.year() == present
                  && Seasons.counted(workspace, new SeasonKey(key.site(), present, key.species()))
                      .running();
      years.add(
          new Year(
              run,
              run.by(then),
              gap(run, then, usual),
              null,
              running ? null : run.total(),
              run.whole()));
    }
    return new YearComparison(key, day, years.stream().map(year -> ranked(year, years)).toList());
  }

  private static Year ranked(Year year, List<Year> all) {
    Integer rank = year.gap() == null ? place(year, all) : null;
    return new Year(year.run(), year.toDate(), year.gap(), rank, year.total(), year.whole());
  }

  private static int place(Year year, List<Year> all) {
    long fish = Math.round(year.toDate());
    return 1
        + (int) all.stream().filter(y -> y.gap() == null && Math.round(y.toDate()) > fish).count();
  }

  private static double median(List<Run> runs) {
    double[] totals = runs.stream().mapToDouble(Run::total).sorted().toArray();
    return totals.length == 0 ? Double.POSITIVE_INFINITY : totals[totals.length / 2];
  }

  /** The first days of an unfinished run are set against a usual run, if that is larger. */
  private static @Nullable String gap(Run run, LocalDate date, double usual) {
    List<LocalDate> gaps = run.gaps(date);
    if (!gaps.isEmpty()) {
      return "no count for " + Words.days(gaps);
    }
    double start = run.by(run.first().plusDays(Claim.END_DAYS - 1L));
    if (run.beganLate() && (!run.endOpen() || start > Claim.MOST_AT_AN_END * usual)) {
      return "fish were passing when counting began on " + Words.day(run.first());
    }
    return run.endOpen() && date.isAfter(run.last())
        ? "no count after " + Words.day(run.last())
        : null;
  }

  /** With the final figure of each year that has long gaps as its model makes it. This may fit. */
  public YearComparison withModelledTotals(Workspace workspace) {
    return new YearComparison(
        key, date, years.stream().map(year -> modelled(workspace, year)).toList());
  }

  private Year modelled(Workspace workspace, Year year) {
    if (year.total() == null || year.run().gaps(LocalDate.MAX).isEmpty()) {
      return year;
    }
    Verdict verdict =
        Seasons.best(workspace, new SeasonKey(key.site(), year.year(), key.species())).verdict();
    return verdict.claim().has(Shortfall.TOO_MUCH_MODELLED)
        ? year
        : new Year(
            year.run(),
            year.toDate(),
            year.gap(),
            year.rank(),
            verdict.fish(),
            verdict.reportable());
  }

  /** The season itself; null until it has an estimate. */
  public @Nullable Year thisYear() {
    return years.stream().filter(year -> year.year() == key.year()).findFirst().orElse(null);
  }

  /** How many years have a rank. */
  public int ranked() {
    return (int) years.stream().filter(year -> year.rank() != null).count();
  }

  /** The rank that a year's fish would have. With a gap, its true rank may be better. */
  public int place(Year year) {
    return place(year, years);
  }

  /** "4 of 21", or with a gap "4 of 21 or better"; null with nothing to compare. */
  public @Nullable String rankWords() {
    Year own = thisYear();
    int others = ranked() - (own == null || own.rank() == null ? 0 : 1);
    if (own == null || others == 0) {
      return null;
    }
    String place = place(own) + " of " + (others + 1);
    if (own.gap() == null) {
      return place;
    }
    return own.run().modelled() || place(own) == 1 ? "about " + place : place + " or better";
  }

  /** The mean count to date of the years without a gap, among so many just before this one. */
  public @Nullable Mean meanToDate(int span) {
    return mean(earlier(span).filter(year -> year.gap() == null).mapToDouble(Year::toDate));
  }

  /** The mean escapement of the whole runs, among so many years just before this one. */
  public @Nullable Mean meanTotal(int span) {
    return mean(earlier(span).map(Year::run).filter(Run::whole).mapToDouble(Run::total));
  }

  /** The mean share of the run that had passed by the date, in all earlier whole years. */
  public @Nullable Mean usuallyPassed() {
    return mean(
        wholeYears()
            .mapToDouble(year -> Math.max(0, Math.min(1, year.toDate() / year.run().total()))));
  }

  /**
   * How many days later than usual the share of the run that has passed did so; early is negative.
   * Once half has passed, it is the middle that is compared.
   *
   * @param wholeRun the escapement, or the outlook's median while the run goes on
   * @return null when it is too early to say, or there is no whole earlier year
   */
  public @Nullable Integer daysLate(double wholeRun) {
    Year own = thisYear();
    if (own == null || !(wholeRun > 0) || own.toDate() < TOO_EARLY * wholeRun) {
      return null;
    }
    double share = Math.min(0.5, own.toDate() / wholeRun);
    LocalDate reached = own.run().reaching(Math.min(own.toDate(), wholeRun / 2));
    Mean usual =
        mean(
            wholeYears()
                .map(year -> year.run().reaching(share * year.run().total()))
                .filter(Objects::nonNull)
                .mapToDouble(day -> (double) Runs.sameDay(key, day).toEpochDay()));
    return usual == null || reached == null
        ? null
        : (int) (reached.toEpochDay() - Math.round(usual.value()));
  }

  /** "2 days early", "on time" or "1 day late". */
  public static String timingWords(int daysLate) {
    return daysLate == 0
        ? "on time"
        : Words.count(Math.abs(daysLate), "day") + (daysLate < 0 ? " early" : " late");
  }

  private Stream<Year> earlier(int span) {
    return years.stream().filter(y -> y.year() < key.year() && y.year() >= key.year() - span);
  }

  private Stream<Year> wholeYears() {
    return earlier(key.year()).filter(year -> year.run().whole() && year.run().total() > 0);
  }

  private static @Nullable Mean mean(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    return all.getCount() == 0 ? null : new Mean(all.getAverage(), (int) all.getCount());
  }
}

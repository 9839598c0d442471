package org.towerlog.app.server.office.publish;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.years.Run;
import org.towerlog.app.escapement.years.Runs;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.Day;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.SignOff;

/**
 * All that is published of a site: the signed-off days of its latest season that has any, and the
 * years before it. It holds no name of a person, no note, and nothing of a day that is not signed
 * off.
 *
 * @param year null while no day is signed off
 */
record PublicSeason(
    String site,
    String river,
    boolean preliminary,
    Instant asOf,
    @Nullable Integer year,
    List<Species> species) {

  /**
   * One species.
   *
   * @param total the sum of the days below
   * @param missingDays how many days before the last are not among them, or have no estimate
   * @param rank null unless no day is missing
   */
  record Species(
      String species,
      @Nullable Double goalLower,
      @Nullable Double goalUpper,
      @Nullable Double total,
      int missingDays,
      @Nullable String rank,
      List<SignedDay> days,
      List<OtherYear> otherYears) {}

  /**
   * A day as {@code daily} gives it, but that the running total is of the signed-off days alone.
   */
  record SignedDay(
      LocalDate date,
      String method,
      @Nullable Double estimate,
      @Nullable Double se,
      @Nullable Double cumulative) {}

  /**
   * An earlier year.
   *
   * @param toDate its fish by the date of the last signed-off day
   * @param wholeToDate false if it has a gap by then, so that the figure is a minimum
   * @param whole false if the total is only a minimum
   * @param cumulative its running total, on this season's dates
   */
  record OtherYear(
      int year,
      double toDate,
      boolean wholeToDate,
      double total,
      boolean whole,
      SortedMap<LocalDate, Double> cumulative) {}

  static PublicSeason of(Workspace workspace, Site site) {
    Instant now = workspace.clock().instant();
    SortedSet<Integer> years = new TreeSet<>(Comparator.reverseOrder());
    workspace
        .store()
        .periods(SignOff.KIND, site.id())
        .forEach(date -> years.add(site.seasonOf(LocalDate.parse(date))));
    for (int year : years) {
      SignOffs signOffs = SignOffs.of(workspace, site.in(year), year);
      List<Species> all =
          site.species().stream()
              .map(name -> species(workspace, new SeasonKey(site, year, name), signOffs))
              .flatMap(Optional::stream)
              .toList();
      if (!all.isEmpty()) {
        return new PublicSeason(site.id(), site.name(), true, now, year, all);
      }
    }
    return new PublicSeason(site.id(), site.name(), true, now, null, List.of());
  }

  private static Optional<Species> species(Workspace workspace, SeasonKey key, SignOffs signOffs) {
    Escapement season = Seasons.best(workspace, key);
    List<SignedDay> days = new ArrayList<>();
    Double sum = null;
    for (Day day : season.season().days()) {
      Estimate estimate = day.estimate();
      if (signOffs.status(day.date()) == SignOffs.Status.SIGNED) {
        if (estimate != null) {
          sum = estimate.value() + (sum == null ? 0 : sum);
        }
        days.add(
            new SignedDay(
                day.date(),
                day.method().code(),
                estimate == null ? null : estimate.value(),
                estimate == null ? null : estimate.se(),
                sum));
      }
    }
    if (days.isEmpty()) {
      return Optional.empty();
    }
    LocalDate last = days.get(days.size() - 1).date();
    Escapement shown = season.through(last);
    int missing =
        shown.season().days().size()
            - (int) days.stream().filter(day -> day.estimate() != null).count();
    YearComparison comparison = YearComparison.of(workspace, shown, last);
    Interval goal = key.goal();
    boolean latest = comparison.years().stream().noneMatch(year -> year.year() > key.year());
    return Optional.of(
        new Species(
            key.species(),
            goal == null ? null : goal.lower(),
            goal == null ? null : goal.upper(),
            sum,
            missing,
            missing == 0 && latest ? comparison.rankWords() : null,
            days,
            comparison.years().stream()
                .filter(year -> year.year() < key.year())
                .map(year -> other(key, year))
                .toList()));
  }

  private static OtherYear other(SeasonKey key, YearComparison.Year year) {
    Run run = year.run();
    SortedMap<LocalDate, Double> sums = new TreeMap<>();
    run.cumulative().forEach((date, fish) -> sums.put(Runs.sameDay(key, date), fish));
    return new OtherYear(
        run.year(), year.toDate(), year.gap() == null, run.total(), run.whole(), sums);
  }

  /** The days of every species, for a spreadsheet. */
  Report days() {
    record Row(String species, SignedDay day) {}
    return Report.rows(
            species.stream()
                .flatMap(one -> one.days().stream().map(day -> new Row(one.species(), day)))
                .toList())
        .field("site", row -> site)
        .field("species", Row::species)
        .field("date", row -> row.day().date())
        .field("method", row -> row.day().method())
        .field("estimate", row -> row.day().estimate())
        .field("se", 1, row -> row.day().se())
        .field("cumulative", row -> row.day().cumulative())
        .field("status", row -> "preliminary")
        .build();
  }
}

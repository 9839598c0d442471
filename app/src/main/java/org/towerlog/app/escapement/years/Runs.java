package org.towerlog.app.escapement.years;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Season;
import org.towerlog.store.site.Site;

/** A species' runs at a site, counted or imported, with no long gap filled. */
public final class Runs {
  private record Key(SeasonKey season) {}

  /** What is kept of a year. It has no run if no day has an estimate. */
  record Kept(@Nullable Run run, boolean accepted) {}

  private Runs() {}

  /** Every year that has an estimate, in order. */
  public static List<Run> all(Workspace workspace, Site site, String species) {
    return before(
        workspace, new SeasonKey(site, site.seasonOf(workspace.today(site)) + 1, species));
  }

  /** The years before a season, in order. */
  public static List<Run> before(Workspace workspace, SeasonKey key) {
    List<Run> runs = new ArrayList<>();
    List<Integer> counted = Years.counted(workspace, key.site());
    LocalDate middle = null;
    for (int year : Years.known(workspace, key.site())) {
      if (year >= key.year()) {
        break;
      }
      Kept kept =
          kept(workspace, new SeasonKey(key.site(), year, key.species()), counted.contains(year));
      Run run = kept.run();
      if (run != null) {
        if (middle != null && !kept.accepted() && sameDay(key, run.last()).isBefore(middle)) {
          run = new Run(year, run.days(), run.imported(), false, run.beganLate(), true);
        }
        middle = earlier(middle, run, key);
        runs.add(run);
      }
    }
    return runs;
  }

  /** The earliest date by which half of an earlier, whole run had passed, in this season. */
  public static @Nullable LocalDate earliestMiddle(Workspace workspace, SeasonKey key) {
    LocalDate middle = null;
    for (Run run : before(workspace, key)) {
      middle = earlier(middle, run, key);
    }
    return middle;
  }

  /** Another year's date, as the same day of the calendar in this season. */
  public static LocalDate sameDay(SeasonKey key, LocalDate date) {
    return key.site().dateIn(key.year(), MonthDay.from(date));
  }

  private static @Nullable LocalDate earlier(@Nullable LocalDate known, Run run, SeasonKey key) {
    LocalDate middle = run.whole() && run.total() > 0 ? run.reaching(run.total() / 2) : null;
    return middle == null || (known != null && known.isBefore(sameDay(key, middle)))
        ? known
        : sameDay(key, middle);
  }

  /** A year of hourly counts is slow to read and expand, so a past one is kept on disk. */
  private static Kept kept(Workspace workspace, SeasonKey key, boolean counted) {
    Supplier<Kept> make =
        () -> {
          Season season = DirectSeasons.of(workspace, key);
          boolean accepted = Closings.accepted(workspace, key);
          Claim claim =
              Claim.of(season, season.total(), accepted ? Claim.Ends.ACCEPTED : Claim.Ends.OPEN);
          return new Kept(
              claim.fish() == null ? null : Run.of(key.year(), season, claim), accepted);
        };
    boolean past = workspace.today(key.site(), key.year()).isAfter(key.site().lastDay(key.year()));
    return counted && past
        ? workspace.cache().get(new Key(key), Kept.class, make)
        : workspace.cache().get(new Key(key), make);
  }
}

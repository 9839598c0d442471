package org.towerlog.app.server.office.rivers;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.LatestSeason;
import org.towerlog.estimates.season.Day;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.office.RiversPage;
import org.towerlog.ui.office.RiversPage.Cell;

/**
 * What the counts say of a river's latest season.
 *
 * @param runs one for each species; none while nothing has been counted
 * @param unfinished whether the counts have stopped with fish still passing, and nobody has closed
 *     the season
 */
record RiverCounts(
    @Nullable Integer year,
    List<RiversPage.Run> runs,
    boolean running,
    boolean closed,
    boolean unfinished,
    int unsignedDays) {
  private static final int MEAN_YEARS = 10;

  static RiverCounts of(Workspace workspace, Site site) {
    LatestSeason season = LatestSeason.of(workspace, site).orElse(null);
    if (season == null) {
      return new RiverCounts(null, List.of(), false, false, false, 0);
    }
    List<Escapement> all = season.keys().stream().map(key -> Seasons.best(workspace, key)).toList();
    boolean running = all.stream().anyMatch(Escapement::running);
    LocalDate today = workspace.today(site);
    return new RiverCounts(
        season.year(),
        all.stream().map(one -> run(workspace, one, today.minusDays(1))).toList(),
        running,
        season.closed(),
        !running
            && all.stream()
                .anyMatch(one -> one.verdict().fish() != null && one.verdict().unfinished()),
        SignOffs.of(workspace, season.site(), season.year()).unsigned(today).size());
  }

  private static RiversPage.Run run(Workspace workspace, Escapement season, LocalDate yesterday) {
    SeasonKey key = season.key();
    Verdict verdict = season.verdict();
    YearComparison years = YearComparison.of(workspace, season, null);
    YearComparison.Mean mean = years.meanToDate(MEAN_YEARS);
    String rank = years.rankWords();
    String beside = mean == null ? "" : "mean " + Words.fish(mean.value());
    if (verdict.running() && !years.date().equals(yesterday)) {
      beside = "by " + Words.day(years.date());
    }
    return new RiversPage.Run(
        key.species(),
        lastDay(season, yesterday),
        new Cell(
            verdict.fish() == null ? "–" : verdict.amount(),
            standing(verdict) + (season.cautions().isEmpty() ? "" : ", with a caution"),
            Urls.page(key, "season")),
        Sparklines.of(years, MEAN_YEARS),
        rank == null ? Cell.NONE : new Cell(rank, beside, null),
        GoalCells.ofVerdict(verdict));
  }

  private static String standing(Verdict verdict) {
    if (verdict.fish() == null) {
      return "no estimate";
    }
    if (verdict.running()) {
      return "so far";
    }
    if (verdict.unfinished()) {
      return "part of the run";
    }
    return verdict.closed() ? "closed" : "not closed";
  }

  /** Yesterday's fish; or, plainly marked, the last that the office has of a season under way. */
  private static Cell lastDay(Escapement season, LocalDate yesterday) {
    Day last =
        season.season().days().stream()
            .filter(day -> day.estimate() != null && !day.date().isAfter(yesterday))
            .reduce((earlier, later) -> later)
            .orElse(null);
    if (last == null) {
      return Cell.NONE;
    }
    String fish = Words.fish(Objects.requireNonNull(last.estimate()).value());
    if (last.date().equals(yesterday)) {
      return new Cell(
          fish,
          last.method().direct() ? "" : "not counted",
          Urls.day(season.key().site(), yesterday));
    }
    return new Cell(
        "–",
        (season.running() ? fish + " on " : "last ")
            + Words.day(last.date()).replace(' ', '\u00a0'),
        null);
  }
}

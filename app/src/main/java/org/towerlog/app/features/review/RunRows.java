package org.towerlog.app.features.review;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.escapement.DirectSeasons;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.years.YearComparison;
import org.towerlog.app.features.season.SeasonCharts;
import org.towerlog.app.features.season.SeasonFigures;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Season;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.Figure;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.review.RunsTable;

/** All species in one table: the day, the season, other years and the outlook. */
final class RunRows {
  private static final RunsTable.Cell WAITING = new RunsTable.Cell("…", "", null);

  private RunRows() {}

  static RunsTable of(Morning morning, String chosen) {
    List<RunStatus> runs = morning.runs();
    boolean running = runs.stream().anyMatch(run -> run.season().running());
    return table(morning, running, runs.stream().map(run -> row(run, running, chosen)).toList());
  }

  /** What is known before any model is fitted: the tower's own days. */
  static RunsTable meanwhile(Morning morning, String chosen) {
    List<RunsTable.Row> rows = new ArrayList<>();
    for (SeasonKey key : morning.keys()) {
      Season counted =
          DirectSeasons.withoutSonar(morning.workspace(), key).through(morning.date()).directOnly();
      Day day = counted.on(morning.date());
      Estimate fish = day.estimate();
      Estimate sum = counted.total().estimate();
      rows.add(
          new RunsTable.Row(
              name(key, chosen),
              List.of(
                  fish == null
                      ? WAITING
                      : new RunsTable.Cell(
                          Words.fish(fish.value()), SeasonCharts.label(day.method()), null),
                  sum == null
                      ? WAITING
                      : new RunsTable.Cell(
                          Words.fish(sum.value()),
                          "On "
                              + Words.count(counted.directDays().size(), "counted day")
                              + " alone",
                          null),
                  WAITING,
                  WAITING,
                  WAITING,
                  WAITING)));
    }
    return table(morning, morning.isYesterday(), rows);
  }

  private static RunsTable table(Morning morning, boolean running, List<RunsTable.Row> rows) {
    return new RunsTable(
        List.of(
            morning.isYesterday() ? "Yesterday" : "Last day",
            "Season",
            "10-year mean",
            "Rank",
            "Usually passed",
            running ? "Likely final" : "Goal"),
        rows);
  }

  private static Link name(SeasonKey key, String chosen) {
    return new Link(
        Words.name(key.species()), Urls.page(key, "review"), key.species().equals(chosen));
  }

  private static RunsTable.Row row(RunStatus run, boolean running, String chosen) {
    Escapement season = run.season();
    Figure day = SeasonFigures.day(season, run.date(), "");
    Figure total = SeasonFigures.total(season);
    YearComparison years = run.years();
    YearComparison.Mean mean = years.meanToDate(RunStatus.YEARS_IN_THE_MEAN);
    YearComparison.Mean passed = years.usuallyPassed();
    String rank = years.rankWords();
    String others = Urls.page(run.key(), "season/years");
    RunsTable.Cell none = new RunsTable.Cell("–", "No other years", null);
    return new RunsTable.Row(
        name(run.key(), chosen),
        List.of(
            new RunsTable.Cell(
                day.value(),
                day.detail(),
                Urls.day(run.key().site(), run.date()) + "#working-" + run.key().species()),
            new RunsTable.Cell(total.value(), total.detail(), total.href()),
            mean == null
                ? none
                : new RunsTable.Cell(
                    Words.fish(mean.value()),
                    "To this date, from " + Words.count(mean.years(), "year"),
                    others),
            rank == null ? none : new RunsTable.Cell(rank, "1 is the most fish", others),
            passed == null
                ? none
                : new RunsTable.Cell(
                    Words.percent(passed.value()),
                    run.timing().isEmpty() ? "" : "This run: " + run.timing(),
                    others),
            running
                ? new RunsTable.Cell(
                    run.likelyFinal(), run.likelyRange(), Urls.page(run.key(), "outlook"))
                : goal(season)));
  }

  private static RunsTable.Cell goal(Escapement season) {
    Figure goal = SeasonFigures.goal(season);
    return goal == null
        ? new RunsTable.Cell("–", "None is set", null)
        : new RunsTable.Cell(goal.value(), goal.label(), null);
  }
}

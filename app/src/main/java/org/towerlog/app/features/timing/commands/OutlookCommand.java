package org.towerlog.app.features.timing.commands;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.history.ModelInputs;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.escapement.outlook.Stopping;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.timing.outlook.Chances;
import org.towerlog.estimates.timing.outlook.Likely;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.store.Refused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Print the likely final escapement, and the chances of ending below, within and above the goal.")
public final class OutlookCommand extends StoreCommand {
  private static final List<String> QUARTERS =
      List.of("quarter_date", "middle_date", "three_quarter_date");

  @Mixin private SeasonOptions season;

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "Use the days through this one (default: yesterday).")
  private @Nullable LocalDate asOf;

  @Mixin private ModelOptions model;
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    SeasonKey key = season.key(workspace);
    try {
      SeasonOutlook outlook =
          SeasonOutlook.of(workspace, key, model.modelling(workspace, key.site()), asOf);
      if (outlook.directDays() == 0) {
        terminal()
            .err()
            .println(
                "No day of this season has been counted by then, so the outlook rests on history and the sister river alone.");
      }
      Report report = report(outlook, Stopping.of(workspace, key.site(), key.year(), asOf));
      boolean closed = asOf == null && Closings.isClosed(workspace, key.site(), key.year());
      format.print(
          closed ? settled(report, Seasons.best(workspace, key).verdict()) : report, terminal());
    } catch (CannotEstimate e) {
      throw new Refused("There is no outlook. " + ModelInputs.explain(e));
    }
  }

  /** A closed season has its own figure and verdict, and no chances. */
  private Report settled(Report outlook, Verdict verdict) {
    terminal().err().println("The season is closed. " + verdict.sentence());
    Interval interval = verdict.interval();
    return outlook
        .with("estimate", verdict.fish())
        .with("lower90", interval == null ? null : interval.lower())
        .with("upper90", interval == null ? null : interval.upper())
        .with("p_below", null)
        .with("p_within", null)
        .with("p_above", null);
  }

  private static Report report(SeasonOutlook season, Stopping stopping) {
    Outlook outlook = season.outlook();
    Interval goal = season.key().goal();
    Chances chances = season.chances();
    Report.Builder<SeasonOutlook> report =
        Report.object(season)
            .field("site", s -> s.key().site().id())
            .field("year", s -> s.key().year())
            .field("species", s -> s.key().species())
            .field("model", s -> s.modelling().model().code())
            .field("as_of", SeasonOutlook::asOf)
            .field("through", SeasonOutlook::lastDay)
            .field("direct_days", SeasonOutlook::directDays)
            .field("so_far", s -> s.directDays() == 0 ? null : outlook.soFar())
            .field("estimate", s -> outlook.escapement().median())
            .field("lower90", s -> outlook.escapement().percentile(5))
            .field("upper90", s -> outlook.escapement().percentile(95))
            .field("goal_lower", s -> goal == null ? null : goal.lower())
            .field("goal_upper", s -> goal == null ? null : goal.upper())
            .field("p_below", 2, s -> chances == null ? null : chances.below())
            .field("p_within", 2, s -> chances == null ? null : chances.within())
            .field("p_above", 2, s -> chances == null ? null : chances.above())
            .field("first_fish", s -> outlook.timing().firstFish())
            .field("run_day", s -> outlook.timing().runDay(s.asOf()));
    for (int q = 0; q < QUARTERS.size(); q++) {
      Likely<LocalDate> date = outlook.quarters().isEmpty() ? null : outlook.quarters().get(q);
      report
          .field(QUARTERS.get(q), s -> date == null ? null : date.median())
          .field(QUARTERS.get(q) + "_lower90", s -> date == null ? null : date.lower())
          .field(QUARTERS.get(q) + "_upper90", s -> date == null ? null : date.upper());
    }
    return report
        .field("quiet_days", s -> stopping.quietDays())
        .field("may_stop", s -> stopping.mayStop())
        .build();
  }
}

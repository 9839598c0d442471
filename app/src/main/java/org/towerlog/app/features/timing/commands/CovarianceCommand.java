package org.towerlog.app.features.timing.commands;

import java.util.List;
import java.util.Objects;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.features.season.ChoiceOptions;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Season;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Print the covariance matrix of a season's daily estimates. Its sum is the total's variance.")
public final class CovarianceCommand extends StoreCommand {
  @Mixin private SeasonOptions season;
  @Mixin private ChoiceOptions choices;

  @Option(
      names = "--format",
      paramLabel = "csv|json|table",
      description = "How to print (default: csv).")
  private FormatOption.Format format = FormatOption.Format.CSV;

  @Override
  protected void run(Workspace workspace) {
    Escapement escapement = Seasons.of(workspace, season.key(workspace), choices.choices());
    escapement.notes().forEach(terminal().err()::println);
    format.print(matrix(escapement.season()), terminal());
  }

  /** A row and a column for each day that has an estimate. */
  public static Report matrix(Season season) {
    List<Day> days = season.days().stream().filter(day -> day.estimate() != null).toList();
    Report.Builder<Day> report =
        Report.rows(days)
            .field("date", Day::date)
            .field("method", day -> day.method().code())
            .field("estimate", day -> Objects.requireNonNull(day.estimate()).value());
    days.forEach(
        column -> report.field(column.date().toString(), 1, day -> season.covariance(day, column)));
    return report.build();
  }
}

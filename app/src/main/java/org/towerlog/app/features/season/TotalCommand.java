package org.towerlog.app.features.season;

import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the season's total, with its interval and its standing against the goal.")
final class TotalCommand extends StoreCommand {
  @Mixin private SeasonOptions season;
  @Mixin private ChoiceOptions choices;

  @Option(
      names = "--variance",
      paramLabel = "daily|v2|v5",
      description =
          "Sum the days' variances (default), or use an estimator for a tower that counted every hour.")
  private TotalReport.Variance variance = TotalReport.Variance.DAILY;

  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    SeasonKey key = season.key(workspace);
    Report total = TotalReport.of(workspace, key, choices.choices(), variance);
    Caveats.of(workspace, key).warnings().forEach(terminal().err()::println);
    Escapement escapement = Seasons.of(workspace, key, choices.choices());
    escapement.notes().forEach(terminal().err()::println);
    escapement.cautions().forEach(terminal().err()::println);
    format.print(total, terminal());
  }
}

package org.towerlog.app.features.season;

import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print each day's estimate, with its method and standard error.")
final class DailyCommand extends StoreCommand {
  @Mixin private SeasonOptions season;
  @Mixin private ChoiceOptions choices;
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    Escapement escapement = Seasons.of(workspace, season.key(workspace), choices.choices());
    escapement.notes().forEach(terminal().err()::println);
    if (escapement.season().days().isEmpty()) {
      terminal()
          .err()
          .println("No finished day of " + escapement.key().year() + " has an estimate.");
    }
    format.print(DailyReport.of(escapement), terminal());
  }
}

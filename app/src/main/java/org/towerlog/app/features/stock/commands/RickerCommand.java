package org.towerlog.app.features.stock.commands;

import org.towerlog.app.features.stock.analysis.GoalAnalysis;
import org.towerlog.app.features.stock.analysis.RickerReports;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.workspace.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a Ricker curve: S_MSY, its interval, the goal range and the checks.")
final class RickerCommand extends GoalCommand {
  @Option(
      names = "--show",
      order = 30,
      paramLabel = "PART",
      description =
          "What to print: fit (the default), scenarios, residuals, autocorrelation, profile or years.")
  private RickerReports.Part show = RickerReports.Part.FIT;

  @Mixin private FormatOption format;

  @Override
  void run(Study study, DataFolder folder) {
    if (show == RickerReports.Part.SCENARIOS) {
      format.print(RickerReports.scenarios(study), terminal());
      return;
    }
    GoalAnalysis goal = GoalAnalysis.of(study);
    format.print(RickerReports.of(goal, show), terminal());
    warn(goal.cautions());
  }
}

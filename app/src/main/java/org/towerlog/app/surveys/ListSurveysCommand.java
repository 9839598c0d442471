package org.towerlog.app.surveys;

import java.util.List;
import org.towerlog.app.cli.FormatOption;
import org.towerlog.app.cli.SeasonOptions;
import org.towerlog.app.cli.StoreCommand;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print a season's boat surveys and aerial counts.")
final class ListSurveysCommand extends StoreCommand {
  @Mixin private SeasonOptions season;
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    List<Surveys.Line> lines = Surveys.lines(workspace, season.key(workspace));
    format.print(SurveyReports.surveys(lines), terminal());
  }
}

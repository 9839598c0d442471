package org.towerlog.app.features.surveys.commands;

import java.util.List;
import org.towerlog.app.features.surveys.SurveyReports;
import org.towerlog.app.features.surveys.Surveys;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print a season's boat surveys and aerial counts.")
public final class ListSurveysCommand extends StoreCommand {
  @Mixin private SeasonOptions season;
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    List<Surveys.Line> lines = Surveys.lines(workspace, season.key(workspace));
    format.print(SurveyReports.surveys(lines), terminal());
  }
}

package org.towerlog.app.features.stock.commands;

import org.towerlog.app.features.stock.analysis.BroodReports;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.workspace.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "The stock's share of a mixed run, from paired sonar counts.")
final class SonarShareCommand extends StudyCommand {
  @Mixin private FormatOption format;

  @Override
  void run(Study study, DataFolder folder) {
    format.print(BroodReports.pairs(study.stock().pairs()), terminal());
  }
}

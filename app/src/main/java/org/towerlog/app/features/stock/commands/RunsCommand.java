package org.towerlog.app.features.stock.commands;

import java.util.List;
import java.util.Set;
import org.towerlog.app.features.stock.analysis.BroodReports;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.Returns;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.workspace.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Rebuild each year's run by age, under every scenario.")
final class RunsCommand extends StudyCommand {

  @Mixin private FormatOption format;

  @Override
  void addChoices(Set<Choice> choices) {
    choices.addAll(Choice.OF_BROODS);
  }

  @Override
  void run(Study study, DataFolder folder) {
    List<Returns> wanted = wanted(study);
    format.print(BroodReports.runs(wanted), terminal());
    warn(wanted.get(wanted.size() - 1).cautions(study));
  }
}

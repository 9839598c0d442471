package org.towerlog.app.features.stock.commands;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.platform.output.Report;
import picocli.CommandLine.Command;

@Command(
    description = "Refit the catch-age model under other weights and other caps on exploitation.")
final class SensitivityCommand extends ModelCommand {
  @Override
  void addChoices(Set<Choice> choices) {
    super.addChoices(choices);
    choices.addAll(List.of(Choice.INDEX_WEIGHTS, Choice.RECRUIT_WEIGHTS, Choice.CAPS));
  }

  @Override
  Report report(CatchAge model) {
    return CatchAgeReports.trials(
        Stream.concat(model.byWeights().stream(), model.byCap().stream()).toList());
  }
}

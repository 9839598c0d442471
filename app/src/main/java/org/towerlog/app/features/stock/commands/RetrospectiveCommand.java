package org.towerlog.app.features.stock.commands;

import java.util.List;
import java.util.Set;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.stock.catchage.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Refit the catch-age model as it stood in earlier years.")
final class RetrospectiveCommand extends ModelCommand {

  @Option(names = "--by-year", order = 51, description = "Print every year of every fit.")
  private boolean byYear;

  @Override
  void addChoices(Set<Choice> choices) {
    super.addChoices(choices);
    choices.add(Choice.YEARS);
  }

  @Override
  Report report(CatchAge model) {
    List<Trial> trials = model.retrospective();
    warn(List.of(model.drift(trials)));
    return byYear ? CatchAgeReports.retrospectiveYears(trials) : CatchAgeReports.trials(trials);
  }
}

package org.towerlog.app.features.stock.commands;

import java.util.List;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.platform.output.Report;
import org.towerlog.estimates.stock.catchage.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Compare the four catch-age approaches by Lehmann's test.")
final class CompareCommand extends ModelCommand {
  @Option(names = "--fits", order = 50, description = "Print the four fits in place of the tests.")
  private boolean fits;

  @Override
  Report report(CatchAge model) {
    List<Trial> trials = model.byApproach();
    warn(
        trials.stream()
            .filter(t -> t.fit() == null)
            .map(t -> "Approach " + t.settings().approach() + ": " + t.failure())
            .toList());
    return fits
        ? CatchAgeReports.trials(trials)
        : CatchAgeReports.comparisons(CatchAge.compare(trials));
  }
}

package org.towerlog.app.features.stock.commands;

import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.platform.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit the catch-age model to aged harvests and an escapement index.")
final class CatchAgeCommand extends ModelCommand {
  @Mixin private BootstrapOptions bootstrap;

  @Option(
      names = "--show",
      order = 50,
      paramLabel = "PART",
      description = "What to print: fit (the default), estimates, objective or residuals.")
  private CatchAgeReports.Part show = CatchAgeReports.Part.FIT;

  @Override
  Report report(CatchAge model) {
    return CatchAgeReports.of(model.fit(), bootstrap.run(model, terminal().err()), show);
  }
}

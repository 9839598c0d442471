package org.towerlog.app.features.stock.commands;

import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.platform.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Forecast the coming runs by age, from the catch-age model.")
final class ForecastCommand extends ModelCommand {
  @Mixin private BootstrapOptions bootstrap;

  @Override
  Report report(CatchAge model) {
    return CatchAgeReports.forecasts(model.forecasts(), bootstrap.run(model, terminal().err()));
  }
}

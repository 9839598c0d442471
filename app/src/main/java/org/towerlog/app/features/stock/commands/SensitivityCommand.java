package org.towerlog.app.features.stock.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.CatchAgeReports;
import org.towerlog.app.platform.output.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Refit the catch-age model under other weights and other caps on exploitation.")
final class SensitivityCommand extends ModelCommand {
  @Option(
      names = "--index-weights",
      order = 50,
      split = ",",
      paramLabel = "W",
      description = "The index weights to try.")
  List<Double> indexWeights = new ArrayList<>();

  @Option(
      names = "--recruit-weights",
      order = 51,
      split = ",",
      paramLabel = "W",
      description = "The spawner-recruit weights to try.")
  List<Double> recruitWeights = new ArrayList<>();

  @Option(
      names = "--caps",
      order = 52,
      split = ",",
      paramLabel = "RATE",
      description = "The caps on total exploitation to try.")
  List<Double> caps = new ArrayList<>();

  @Override
  Report report(CatchAge model) {
    return CatchAgeReports.trials(
        Stream.concat(model.byWeights().stream(), model.byCap().stream()).toList());
  }
}

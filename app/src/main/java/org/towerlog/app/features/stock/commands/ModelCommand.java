package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.estimates.stock.catchage.Approach;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that rests on a catch-age fit. */
abstract class ModelCommand extends StudyCommand {
  @Option(
      names = "--index",
      order = 7,
      paramLabel = "FILE",
      description = "A table of year, index and grade or weight.")
  private @Nullable Path index;

  @Mixin ShareOptions shares;

  @Option(
      names = "--approach",
      order = 20,
      paramLabel = "I|II|III|IV",
      description =
          "Fit the main fishery (I), all pooled (II, the default), each fishery (III), or all pooled with maturity by brood (IV).")
  @Nullable Approach approach;

  @Option(
      names = "--curve",
      order = 21,
      paramLabel = "ricker|beverton-holt",
      description = "The spawner-recruit curve (default: ricker).")
  @Nullable String curve;

  @Option(
      names = "--main-fishery",
      order = 22,
      paramLabel = "NAME",
      description = "The main fishery (default: the largest).")
  @Nullable String mainFishery;

  @Option(
      names = "--full-age",
      order = 23,
      paramLabel = "AGE",
      description = "The first fully selected age (default: the younger of the two main ages).")
  @Nullable Integer fullAge;

  @Option(
      names = "--cap",
      order = 24,
      paramLabel = "RATE",
      description =
          "The highest total exploitation (default: 0.85). It largely sets the stock's size.")
  @Nullable Double cap;

  @Option(
      names = "--main-cap",
      order = 25,
      paramLabel = "RATE",
      description = "In I and III: the highest exploitation by the main fishery (default: 0.70).")
  @Nullable Double mainCap;

  @Option(
      names = "--smallest-return",
      order = 26,
      paramLabel = "FISH",
      description = "The least that any brood returns.")
  @Nullable Double smallestReturn;

  @Option(
      names = "--brood-floor",
      order = 27,
      paramLabel = "YEAR=FISH",
      description = "The least that one brood returns. May be repeated.")
  List<String> floors = new ArrayList<>();

  @Option(
      names = "--gamma",
      order = 28,
      paramLabel = "SHARE",
      description = "Fix the share of the escapement that the index sees.")
  @Nullable Double gamma;

  @Option(
      names = "--index-weight",
      order = 29,
      paramLabel = "W",
      description = "The index's weight (default: 1).")
  @Nullable Double indexWeight;

  @Option(
      names = "--recruit-weight",
      order = 30,
      paramLabel = "W",
      description = "The spawner-recruit curve's weight (default: 0.1).")
  @Nullable Double recruitWeight;

  @Option(
      names = "--other-age-weight",
      order = 31,
      paramLabel = "W",
      description = "In III: the weight of another fishery's sampled ages (default: 0.9).")
  @Nullable Double otherAgeWeight;

  @Option(
      names = "--other-total-weight",
      order = 32,
      paramLabel = "W",
      description = "In III: the weight of its totals in other years (default: 0.7).")
  @Nullable Double otherTotalWeight;

  @Mixin private FormatOption format;

  abstract Report report(CatchAge model);

  @Override
  final void addFiles(BiConsumer<StockTable, @Nullable Path> file) {
    file.accept(StockTable.INDEX, index);
  }

  @Override
  final void run(Study study, DataFolder folder) {
    CatchAge model = CatchAge.of(study);
    format.print(report(model), terminal());
    warn(model.cautions());
  }
}

package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.inputs.StockTable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that rests on a Ricker fit. */
abstract class GoalCommand extends StudyCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A table of brood_year, spawners and recruits.")
  private @Nullable Path table;

  @Mixin BroodOptions broods;

  @Option(
      names = "--female-share",
      order = 20,
      paramLabel = "SHARE",
      description =
          "With female spawners: the share of recruits that are female (default: the escapements' mean).")
  @Nullable Double femaleShare;

  @Option(
      names = "--from",
      order = 21,
      paramLabel = "YEAR",
      description = "The first brood year to fit.")
  @Nullable Integer from;

  @Option(
      names = "--to",
      order = 22,
      paramLabel = "YEAR",
      description = "The last brood year to fit.")
  @Nullable Integer to;

  @Option(
      names = "--leave-out",
      order = 23,
      split = ",",
      paramLabel = "YEAR",
      description = "Brood years not to fit.")
  List<Integer> leaveOut = new ArrayList<>();

  @Option(
      names = "--draws",
      order = 24,
      paramLabel = "N",
      description = "Bootstrap draws (default: 1000).")
  @Nullable Integer draws;

  @Option(
      names = "--seed",
      order = 25,
      paramLabel = "N",
      description = "Another seed for the draws.")
  @Nullable Long seed;

  @Override
  final void addFiles(BiConsumer<StockTable, @Nullable Path> file) {
    file.accept(StockTable.BROODS, table);
  }
}

package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.inputs.StockTable;
import picocli.CommandLine.Parameters;

/** A command that rests on a Ricker fit. */
abstract class GoalCommand extends StudyCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A table of brood_year, spawners and recruits.")
  private @Nullable Path table;

  @Override
  void addChoices(Set<Choice> choices) {
    choices.addAll(Choice.OF_BROODS);
    choices.addAll(Choice.OF_GOAL);
    choices.addAll(List.of(Choice.DRAWS, Choice.SEED));
  }

  @Override
  final void addFiles(BiConsumer<StockTable, @Nullable Path> file) {
    file.accept(StockTable.BROODS, table);
  }
}

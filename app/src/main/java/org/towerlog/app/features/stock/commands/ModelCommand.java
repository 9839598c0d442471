package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.analysis.CatchAge;
import org.towerlog.app.features.stock.analysis.Choice;
import org.towerlog.app.features.stock.analysis.Study;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.DataFolder;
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

  @Mixin private FormatOption format;

  abstract Report report(CatchAge model);

  @Override
  void addChoices(Set<Choice> choices) {
    choices.addAll(List.of(Choice.SHARES, Choice.SCENARIO));
    choices.addAll(Choice.OF_CATCH_AGE);
  }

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

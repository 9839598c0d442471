package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Import the escapement's age composition by year, for the stock analyses.")
final class ImportAgeSharesCommand extends ImportCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A table of year and ages, as fish or percentages.")
  private Path file;

  @Mixin private SiteSpeciesOptions stock;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return stock.records(workspace).ages(InputFile.read(file), given);
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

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

@Command(description = "Import a main river's sonar totals, paired with the site's own.")
final class ImportPairsCommand extends ImportCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A table of year, mainstem_count, stock_count, inriver_harvest and harvest_between.")
  private Path file;

  @Mixin private SiteSpeciesOptions stock;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return stock.records(workspace).pairs(InputFile.read(file), given);
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

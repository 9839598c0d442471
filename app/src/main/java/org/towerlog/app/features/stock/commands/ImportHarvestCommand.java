package org.towerlog.app.features.stock.commands;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Import harvests by fishery, year and age, for the stock analyses.")
final class ImportHarvestCommand extends ImportCommand {
  @Parameters(paramLabel = "FILE", description = "A table of fishery, year, total and ages.")
  private Path file;

  @Mixin private SiteSpeciesOptions stock;

  @Option(
      names = "--fishery",
      paramLabel = "NAME",
      description = "The fishery, if the file has no such column.")
  private @Nullable String fishery;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return stock.records(workspace).harvests(InputFile.read(file), given, fishery);
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

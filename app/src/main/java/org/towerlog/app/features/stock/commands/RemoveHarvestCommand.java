package org.towerlog.app.features.stock.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Remove a fishery's stored harvests. The history keeps them.")
final class RemoveHarvestCommand extends StoreCommand {
  @Parameters(paramLabel = "FISHERY", description = "The fishery.")
  private String fishery;

  @Mixin private SiteSpeciesOptions stock;

  @Option(names = "--year", paramLabel = "Y", description = "Only this year.")
  private @Nullable Integer year;

  @Mixin private AuthorOptions author;

  @Override
  protected void run(Workspace workspace) {
    terminal()
        .out()
        .println(
            stock.records(workspace).removeHarvests(workspace, fishery, year, author.author()));
  }
}

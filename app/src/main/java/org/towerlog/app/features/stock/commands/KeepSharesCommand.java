package org.towerlog.app.features.stock.commands;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Keep the scenarios that a site's analyses start from. With none, forget them.")
final class KeepSharesCommand extends StoreCommand {
  @Parameters(
      paramLabel = "FISHERY=SHARE,...",
      description = "One scenario, such as lower=0.5,upper=15%%.")
  private List<String> scenarios = new ArrayList<>();

  @Mixin private SiteSpeciesOptions stock;
  @Mixin private AuthorOptions author;

  @Override
  protected void run(Workspace workspace) {
    terminal()
        .out()
        .println(
            stock
                .records(workspace)
                .keepShares(workspace, String.join(";", scenarios), author.author()));
  }
}

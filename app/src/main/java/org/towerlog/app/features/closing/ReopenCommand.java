package org.towerlog.app.features.closing;

import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Reopen a closed season. What was accepted at its closing lapses.")
final class ReopenCommand extends StoreCommand {
  @Mixin private YearOptions season;
  @Mixin private AuthorOptions by;

  @Override
  protected void run(Workspace workspace) {
    Closing closing = new Closing(workspace, season.site(workspace), season.year());
    String state = closing.reopen(by.author()) ? "is open again" : "was not closed";
    terminal()
        .out()
        .println("%s's %s season %s.".formatted(closing.site().name(), closing.year(), state));
  }
}

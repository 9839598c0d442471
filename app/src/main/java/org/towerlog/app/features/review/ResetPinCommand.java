package org.towerlog.app.features.review;

import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;

@Command(description = "Forget the lead's PIN, so that a new one can be set under Settings.")
final class ResetPinCommand extends StoreCommand {
  @Override
  protected void run(Workspace workspace) {
    LeadPin.clear(workspace);
    terminal().out().println("The PIN is forgotten. Set a new one under Settings.");
  }
}

package org.towerlog.app.features.changes.commands;

import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.RetireSite;
import org.towerlog.app.features.changes.SitesAside;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code site retire}. */
@Command(description = "Take a site out of every list and report. Its records are kept.")
public final class RetireSiteCommand extends AmendCommand {
  @Parameters(paramLabel = "ID", description = "The site.")
  private String id;

  @Override
  protected void run(Workspace workspace) {
    SitesAside aside = new SitesAside(workspace);
    if (workspace.findSite(id).isEmpty() || !aside.isAnotherCamps(id)) {
      super.run(workspace);
      return;
    }
    terminal()
        .err()
        .println(
            id
                + " came from another computer and this laptop has never synced it, so it is only set aside.");
    if (dryRun) {
      terminal().out().println(aside.warning(id) + " This was a dry run: nothing was stored.");
    } else {
      SetAsideCommand.setAside(aside, id, consent, terminal());
    }
  }

  @Override
  Amendment amendment(Workspace workspace) {
    return new RetireSite(workspace, id);
  }
}

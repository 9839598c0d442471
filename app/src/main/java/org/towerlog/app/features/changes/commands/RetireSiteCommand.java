package org.towerlog.app.features.changes.commands;

import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.RetireSite;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code site retire}. */
@Command(description = "Take a site out of every list and report. Its records are kept.")
public final class RetireSiteCommand extends AmendCommand {
  @Parameters(paramLabel = "ID", description = "The site.")
  private String id;

  @Override
  Amendment amendment(Workspace workspace) {
    return new RetireSite(workspace, id);
  }
}

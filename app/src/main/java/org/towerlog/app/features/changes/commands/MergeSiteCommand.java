package org.towerlog.app.features.changes.commands;

import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.MergeSite;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code site merge}. */
@Command(description = "Move a mistyped site's records to the right site, and retire it.")
public final class MergeSiteCommand extends AmendCommand {
  @Parameters(paramLabel = "ID", description = "The mistyped site.")
  private String id;

  @Option(names = "--into", required = true, paramLabel = "ID", description = "The right site.")
  private String into;

  @Override
  Amendment amendment(Workspace workspace) {
    return new MergeSite(workspace, id, into);
  }
}

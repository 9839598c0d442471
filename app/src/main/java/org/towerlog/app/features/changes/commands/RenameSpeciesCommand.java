package org.towerlog.app.features.changes.commands;

import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.RenameSpecies;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code site rename-species}. */
@Command(description = "Correct a mistyped species in a site's settings and all its records.")
public final class RenameSpeciesCommand extends AmendCommand {
  @Parameters(paramLabel = "ID", description = "The site.")
  private String id;

  @Option(names = "--from", required = true, paramLabel = "SPECIES", description = "As it is.")
  private String from;

  @Option(names = "--to", required = true, paramLabel = "SPECIES", description = "As it should be.")
  private String to;

  @Override
  Amendment amendment(Workspace workspace) {
    return new RenameSpecies(workspace, id, from, to);
  }
}

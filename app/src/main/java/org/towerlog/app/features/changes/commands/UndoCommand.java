package org.towerlog.app.features.changes.commands;

import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.RetiredSites;
import org.towerlog.app.features.changes.SitesAside;
import org.towerlog.app.features.changes.UndoChange;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.Refused;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code undo}. */
@Command(description = "Take back an import, move, merge or undo. Later corrections are kept.")
public final class UndoCommand extends AmendCommand {
  static final class Which {
    @Parameters(paramLabel = "CHANGE", description = "An id that 'changes' lists.")
    @Nullable String id;

    @Option(names = "--last", description = "The site's newest change, even if that is an undo.")
    boolean last;
  }

  @ArgGroup(multiplicity = "1")
  private Which which = new Which();

  @Option(names = "--site", required = true, paramLabel = "ID", description = "The site.")
  private String site;

  /** Setting a site aside is the last thing that was done to it, though no change records it. */
  @Override
  protected void run(Workspace workspace) {
    SitesAside aside = new SitesAside(workspace);
    if (!which.last || !aside.has(site)) {
      super.run(workspace);
    } else {
      terminal()
          .out()
          .println(dryRun ? "This would bring " + site + " back." : aside.bringBack(site));
    }
  }

  @Override
  Amendment amendment(Workspace workspace) {
    RetiredSites.evenIfRetired(workspace, site);
    String id =
        which.id != null
            ? which.id
            : new ChangeLog(workspace.store())
                .at(site).stream()
                    .findFirst()
                    .orElseThrow(() -> new Refused(site + " has no import, move or merge to undo."))
                    .id();
    return new UndoChange(workspace, site, id);
  }
}

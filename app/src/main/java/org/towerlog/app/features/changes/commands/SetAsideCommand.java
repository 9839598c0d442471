package org.towerlog.app.features.changes.commands;

import java.io.PrintWriter;
import java.util.List;
import org.towerlog.app.features.changes.SitesAside;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code site set-aside}. */
@Command(description = "Stop listing and sending another camp's site, on this laptop alone.")
public final class SetAsideCommand extends StoreCommand {
  @Parameters(paramLabel = "ID", description = "The site.")
  private String id;

  @Option(names = "--undo", description = "Bring it back.")
  private boolean undo;

  @Mixin private Consent consent;

  @Override
  protected void run(Workspace workspace) {
    SitesAside aside = new SitesAside(workspace);
    if (undo) {
      terminal().out().println(aside.bringBack(id));
    } else {
      setAside(aside, id, consent, terminal());
    }
  }

  static void setAside(SitesAside aside, String id, Consent consent, Terminal terminal) {
    consent.require(terminal, List.of(aside.warning(id)));
    PrintWriter out = terminal.out();
    out.println(aside.set(id));
    out.println("To take this back: towerlog site set-aside " + id + " --undo");
  }
}

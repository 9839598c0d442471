package org.towerlog.app.server.office;

import java.io.IOException;
import java.util.Optional;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.demo.OfficeDemo;
import org.towerlog.app.server.upkeep.Running;
import org.towerlog.store.Refused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Run the office's server, which laptops sync with and people sign in to.")
final class OfficeServeCommand extends FolderCommand {
  @Mixin private Listening listening;
  @Mixin private DatabaseOption database;

  @Option(
      names = "--demo",
      description = "Open simulated rivers, in a data folder of their own, on this computer only.")
  private boolean demo;

  /** A folder of SQLite has one server. One that points at PostgreSQL may have more. */
  @Override
  protected void run(DataFolder folder) throws IOException {
    if (demo) {
      if (database.isGiven()) {
        throw new Refused("--demo", "keeps its own data, so it takes no --database.");
      }
      listening.asDemo();
    }
    listening.check();
    database.apply(folder, terminal());
    boolean shared = !demo && Databases.isPostgres(folder);
    Optional<Running> claim =
        demo
            ? Running.claimDemo(
                new DataFolder(folder.resolve("office-demo")),
                terminal().clock(),
                Running.tell(terminal()))
            : Running.claim(folder, shared ? address -> {} : Running.tell(terminal()));
    if (claim.isPresent() || shared) {
      try (Running running = claim.orElse(null);
          Workspace workspace =
              open(claim.map(Running::folder).orElse(folder), Workspace.Role.OFFICE)) {
        if (demo) {
          OfficeDemo.fill(workspace);
        }
        Server server = listening.start(workspace);
        if (running != null) {
          running.announce(listening.address(server));
        }
        greet(
            workspace,
            listening.address(server),
            shared ? "PostgreSQL" : workspace.folder().path().toString());
        server.runUntilStopped();
      }
    }
  }

  private void greet(Workspace workspace, String address, String data) {
    terminal().out().println("The Towerlog office is running at " + address);
    terminal().err().println("Its data is in " + data + ". Stop it with Ctrl+C.");
    if (new Office(workspace).people().all().isEmpty()) {
      terminal()
          .err()
          .println("No one can sign in yet. Run: towerlog office add-person NAME --role admin");
    }
  }
}

package org.towerlog.app.server.camp;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.app.server.upkeep.DefaultBrowser;
import org.towerlog.app.server.upkeep.Recovery;
import org.towerlog.app.server.upkeep.Rescue;
import org.towerlog.app.server.upkeep.Running;
import org.towerlog.store.StoreFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the camp's server, and print the address to open in a browser.")
final class ServeCommand extends FolderCommand {
  private static final int PORT = 8340;
  private static final int DEMO_PORT = 8341;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8340, or 8341 for the demo; 0 for any that is free).")
  private @Nullable Integer port;

  @Option(names = "--demo", description = "Open a simulated season, in a data folder of its own.")
  private boolean demo;

  @Option(
      names = "--lan",
      description = "Let in paired tablets for this run. Settings can turn them on for good.")
  private boolean lan;

  @Option(
      names = "--open",
      description = "Open the page in the browser, or the restore page if the database is damaged.")
  private boolean open;

  private boolean announced;

  @Override
  protected void run(DataFolder real) throws IOException {
    Consumer<String> found = Running.tell(terminal()).andThen(this::show);
    Optional<Running> claim =
        demo ? Running.claimDemo(real, terminal().clock(), found) : Running.claim(real, found);
    if (claim.isPresent()) {
      try (Running running = claim.get()) {
        serve(running);
      }
    }
  }

  /** A restore from the browser stops the server, and another then starts at the same address. */
  private void serve(Running running) throws IOException {
    Recovery recovery = new Recovery(running.folder(), terminal().clock());
    do {
      try {
        serveCamp(running, recovery);
      } catch (StoreFailure e) {
        // A script or a service is to see the failure. A person is shown the way out.
        if (demo || !recovery.isDamaged()) {
          throw e;
        }
        if (!(open || announced)) {
          throw new StoreFailure(e.getMessage() + " 'serve --open' does it in the browser.", e);
        }
        serveRescue(running, recovery);
      }
    } while (recovery.restoreIfAsked());
  }

  private void serveCamp(Running running, Recovery recovery) throws IOException {
    Workspace.Role role = demo ? Workspace.Role.DEMO : Workspace.Role.CAMP;
    try (Workspace workspace = open(running.folder(), role)) {
      if (demo) {
        Demo.fill(workspace);
      } else {
        recovery.offerIn(workspace);
      }
      Server server = CampServer.start(workspace, port(), lan, terminal());
      announce(running, server);
      recovery.serve(server);
    }
  }

  private void serveRescue(Running running, Recovery recovery) throws IOException {
    terminal().err().println("The database is damaged. Restore a backup in the browser.");
    Rescue rescue = new Rescue(running.folder());
    try (Workspace empty = rescue.open(terminal().clock())) {
      recovery.offerIn(empty);
      Server server = rescue.start(empty, new CampGate(), port());
      announce(running, server);
      recovery.serve(server);
    }
  }

  private int port() {
    return Objects.requireNonNullElse(port, demo ? DEMO_PORT : PORT);
  }

  private void announce(Running running, Server server) throws IOException {
    if (announced) {
      return;
    }
    announced = true;
    port = server.port();
    String address = "http://127.0.0.1:" + port + "/";
    running.announce(address);
    terminal().out().println("Towerlog is running at " + address);
    terminal()
        .err()
        .println("Its data is in " + running.folder().path() + ". Stop it with Ctrl+C.");
    show(address);
  }

  private void show(String address) {
    if (open) {
      DefaultBrowser.open(address, terminal());
    }
  }
}

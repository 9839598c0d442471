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
import org.towerlog.app.server.upkeep.Running;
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

  @Option(names = "--open", description = "Open the page in the browser.")
  private boolean open;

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

  private void serve(Running running) throws IOException {
    DataFolder folder = running.folder();
    try (Workspace workspace = open(folder, demo ? Workspace.Role.DEMO : Workspace.Role.CAMP)) {
      if (demo) {
        Demo.fill(workspace);
      }
      int wanted = Objects.requireNonNullElse(port, demo ? DEMO_PORT : PORT);
      Server server = CampServer.start(workspace, wanted, lan, terminal());
      String address = "http://127.0.0.1:" + server.port() + "/";
      running.announce(address);
      terminal().out().println("Towerlog is running at " + address);
      terminal().err().println("Its data is in " + folder.path() + ". Stop it with Ctrl+C.");
      show(address);
      server.runUntilStopped();
    }
  }

  private void show(String address) {
    if (open) {
      DefaultBrowser.open(address, terminal());
    }
  }
}

package org.towerlog.app.server.office;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.sync.office.Role;
import picocli.CommandLine;

/** An office for a test: its folder's commands, and its server in this process. */
public final class TestOffice implements AutoCloseable {
  public static final String PASSWORD = "correct horse";

  /** Runs commands on the office's folder. */
  public final Camp commands;

  /** What the server runs. */
  public final List<Feature> features = new ArrayList<>(Features.ALL);

  private final List<String> options = new ArrayList<>(List.of("--port", "0"));
  private Workspace workspace;
  private Server server;
  private String url;

  public TestOffice(Path folder, Object... serveOptions) {
    commands = new Camp(folder);
    Stream.of(serveOptions).forEach(option -> options.add(option.toString()));
  }

  /** Adds a device, and returns its token. */
  public String token(String name, String sites) {
    List<String> lines =
        commands.ok("office add-device --sites " + sites, name).out().lines().toList();
    return lines.get(lines.size() - 1);
  }

  public Workspace workspace() {
    if (workspace == null) {
      workspace = new Workspace(commands.folder, commands.clock, Workspace.Role.OFFICE, features);
    }
    return workspace;
  }

  /** Starts the server if it is not running. */
  public String url() {
    if (server == null) {
      Listening listening =
          CommandLine.populateCommand(new Listening(), options.toArray(String[]::new));
      try {
        server = listening.start(workspace());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      url = listening.address(server).replaceFirst("/$", "");
    }
    return url;
  }

  List<String> routes() {
    return server.routes();
  }

  public Web web() {
    return new Web(url());
  }

  public void addPerson(String name, Role role) {
    new Office(workspace()).people().add(name, role, PASSWORD);
  }

  /** Adds a person, and returns the Cookie header of their session. */
  public String session(String name, Role role) {
    addPerson(name, role);
    return OfficeGate.COOKIE + "=" + new Office(workspace()).people().startSession(name);
  }

  @Override
  public void close() {
    if (server != null) {
      server.close();
      server = null;
    }
    if (workspace != null) {
      workspace.close();
      workspace = null;
    }
    commands.close();
  }
}

package org.towerlog.app.server.upkeep;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.ServiceUnavailableResponse;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import org.towerlog.app.platform.web.Gate;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;

/**
 * Stands in for the camp's server while its database cannot be opened. It serves the restore page
 * alone, over an empty store in which nothing is ever saved.
 */
public final class Rescue implements Feature {
  private static final String DAMAGED = "The database is damaged. Restore a backup on the laptop.";

  private final DataFolder damaged;

  public Rescue(DataFolder damaged) {
    this.damaged = damaged;
  }

  public Workspace open(Clock clock) {
    return new Workspace(
        new DataFolder(damaged.resolve("rescue")), clock, Workspace.Role.CAMP, List.of(this));
  }

  /** Listens on the laptop alone. */
  public Server start(Workspace workspace, Gate gate, int port) {
    return new Server(
        workspace, gate, "127.0.0.1", port, config -> config.routes.before(Rescue::divert));
  }

  @Override
  public void routes(Routes routes) {
    new RestorePages(damaged.path().toString()).addTo(routes);
  }

  /** A 503 tells a browser to keep the counts that it holds, and to send them again later. */
  private static void divert(Context http) {
    if (http.path().equals(RestorePages.PATH) || http.path().startsWith("/assets/")) {
      return;
    }
    if (http.method().equals(HandlerType.GET)
        && Objects.toString(http.header("Accept"), "").contains("text/html")) {
      http.redirect(RestorePages.PATH);
      http.skipRemainingHandlers();
      return;
    }
    throw new ServiceUnavailableResponse(DAMAGED);
  }
}

package org.towerlog.app.camp;

import io.javalin.http.HandlerType;
import java.util.List;
import org.towerlog.app.cli.CommandTree;
import org.towerlog.app.cli.Subcommand;
import org.towerlog.app.web.Access;
import org.towerlog.app.web.Json;
import org.towerlog.app.web.Request;
import org.towerlog.app.web.Routes;
import org.towerlog.app.workspace.Feature;

/** The camp's server. */
public final class CampFeature implements Feature {
  @Override
  public List<Subcommand> commands() {
    return List.of(new Subcommand("serve", ServeCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.add(HandlerType.GET, "/api/v1/health", Access.PUBLIC, CampFeature::health);
  }

  record Health(String status, String program, String version) {}

  /** Healthy means that the database answers. */
  private static void health(Request request) {
    request.workspace().store().device();
    request.json(Json.write(new Health("ok", "towerlog", CommandTree.version())));
  }
}

package org.towerlog.app.platform.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.UnauthorizedResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;

/** Where features add their routes. Each route says what access it needs. */
public final class Routes {
  /** Answers a request. To refuse, throw {@code Refused}. */
  @FunctionalInterface
  public interface Action {
    void handle(Request request) throws IOException;
  }

  private final RoutesConfig config;
  private final Workspace workspace;
  private final Gate gate;
  private final List<String> added = new ArrayList<>();

  Routes(RoutesConfig config, Workspace workspace, Gate gate) {
    this.config = config;
    this.workspace = workspace;
    this.gate = gate;
  }

  public Workspace workspace() {
    return workspace;
  }

  public void get(String path, Action action) {
    add(HandlerType.GET, path, Access.READ, action);
  }

  /**
   * A page of one season that rests on a fit, and does not wait for it.
   *
   * @param fit leaves what is slow in the cache
   */
  public void get(String path, String title, BiConsumer<Workspace, SeasonKey> fit, Action action) {
    get(
        path,
        request -> {
          SeasonKey season = request.season();
          if (!request.postponed(title, () -> fit.accept(workspace, season))) {
            action.handle(request);
          }
        });
  }

  public void post(String path, Action action) {
    add(HandlerType.POST, path, Access.WRITE, action);
  }

  public void add(HandlerType method, String path, Access needed, Action action) {
    added.add(method.name() + " " + path);
    Handler handler =
        http -> {
          Request request = request(http);
          if (needed == Access.PUBLIC || request.visitor().may(needed)) {
            action.handle(request);
          } else {
            turnAway(request);
          }
        };
    config.addHttpHandler(method, path, handler);
    if (method.equals(HandlerType.GET)) {
      // Javalin would answer 200 without asking. Jetty leaves out the body.
      config.addHttpHandler(HandlerType.HEAD, path, handler);
    }
  }

  private void turnAway(Request request) {
    if (request.visitor().may(Access.READ)) {
      throw new ForbiddenResponse(
          workspace.role() == Workspace.Role.OFFICE
              ? "Your role does not allow this. An admin can change it."
              : "This can be done only on the laptop itself.");
    }
    if (!request.wantsPage()) {
      throw new UnauthorizedResponse("Go to " + gate.entrance() + " to be let in first.");
    }
    request.redirect(gate.entrance());
  }

  Request request(Context http) {
    return new Request(http, workspace, gate);
  }

  List<String> added() {
    return List.copyOf(added);
  }
}

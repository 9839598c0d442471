package org.towerlog.app.platform.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import io.javalin.util.JavalinException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.server.ServerConnector;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;

/** A running server. The camp, the office and the tests all start theirs here. */
public final class Server implements AutoCloseable {
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
          + " frame-ancestors 'none'; form-action 'self'; base-uri 'none'";

  private final Javalin javalin;
  private final Background background;
  private final Listeners listeners;
  private final List<String> routes = new ArrayList<>();

  /**
   * Starts to listen, and starts the features' background work.
   *
   * @param port 0 for any that is free
   * @param extra further settings, such as a TLS connector
   */
  public Server(
      Workspace workspace, Gate gate, String host, int port, Consumer<JavalinConfig> extra) {
    Require.between("--port", port, 0, 65_535);
    javalin =
        Javalin.create(
            config -> {
              configure(config, host, port);
              route(config.routes, workspace, gate);
              extra.accept(config);
            });
    try {
      javalin.start();
    } catch (JavalinException e) {
      throw new Refused(
          e instanceof JavalinBindException
              ? "Port " + port + " is in use or not allowed here; choose another with --port."
              : "The server could not start: " + e.getMessage());
    }
    listeners = new Listeners((ServerConnector) javalin.jettyServer().server().getConnectors()[0]);
    background = workspace.shared(Background.class, Background::new);
    try {
      workspace.features().forEach(feature -> feature.start(workspace, background));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static void configure(JavalinConfig config, String host, int port) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.jetty.host = host;
    config.jetty.port = port;
    config.jetty.multipartConfig.maxTotalRequestSize(UploadLimit.MB, SizeUnit.MB);
    config.jetty.multipartConfig.maxInMemoryFileSize(64, SizeUnit.KB);
    config.http.prefer405over404 = true;
  }

  private void route(RoutesConfig config, Workspace workspace, Gate gate) {
    Routes all = new Routes(config, workspace, gate);
    config.before(http -> guard(http, gate));
    config.before(UploadLimit::require);
    config.exception(
        Exception.class, (e, http) -> Problems.answer(UploadLimit.explain(e), all.request(http)));
    config.exception(
        HttpResponseException.class, (e, http) -> Problems.answer(e, all.request(http)));
    all.add(HandlerType.GET, "/assets/<name>", Access.PUBLIC, Assets::serve);
    workspace.features().forEach(feature -> feature.routes(all));
    routes.addAll(all.added());
  }

  /** Another site's page, open in the same browser, must not be able to read or write here. */
  private static void guard(Context http, Gate gate) {
    http.header("Content-Security-Policy", POLICY);
    http.header("X-Content-Type-Options", "nosniff");
    http.header("Referrer-Policy", "same-origin");
    http.header("Cache-Control", "no-store");
    String host = Objects.requireNonNullElse(http.host(), "").replaceFirst(":\\d+$", "");
    if (!gate.answersTo(host.toLowerCase(Locale.ROOT))) {
      throw new ForbiddenResponse("The Host header does not name this server.");
    }
    String origin = http.header("Origin");
    if (origin != null && !gate.isOwnOrigin(origin, http)) {
      throw new ForbiddenResponse("The Origin header names another site's page.");
    }
  }

  public int port() {
    return listeners.port();
  }

  public Listeners listeners() {
    return listeners;
  }

  /** Every route, as "GET /path". */
  public List<String> routes() {
    return List.copyOf(routes);
  }

  /** Waits until the server is closed, which it is when the process is told to end. */
  public void runUntilStopped() {
    Thread hook = new Thread(this::close);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      javalin.jettyServer().server().join();
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IllegalStateException processIsEnding) {
      return;
    }
  }

  @Override
  public void close() {
    background.close();
    javalin.stop();
  }
}

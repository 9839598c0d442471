package org.towerlog.app.server.office;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.web.Gate;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.sync.OfficeAddress;
import picocli.CommandLine.Option;

/** Where and how the office's server listens. */
final class Listening {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: 8350, or 8351 for the demo; 0 for any that is free).")
  private @Nullable Integer port;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: 127.0.0.1; 0.0.0.0 for all).")
  private String host = "127.0.0.1";

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Serve HTTPS with this PEM chain.")
  private @Nullable Path certificate;

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "The certificate's PEM key, if it is in a file of its own.")
  private @Nullable Path key;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The address that people and laptops use, as when a proxy provides HTTPS.")
  private @Nullable URI url;

  @Option(names = "--allow-http", description = "Listen beyond this computer without HTTPS.")
  private boolean allowHttp;

  private boolean demo;

  /** The demo lets everyone in as its admin, so it is for this computer alone, and for no proxy. */
  void asDemo() {
    if (!OfficeAddress.isLoopback(literal()) || url != null) {
      throw new Refused(
          "--demo",
          "runs on this computer only, so it takes no --url, and no --listen beyond loopback.");
    }
    demo = true;
  }

  Server start(Workspace workspace) throws IOException {
    int wanted = Objects.requireNonNullElse(port, demo ? 8351 : 8350);
    Tls tls =
        certificate == null
            ? null
            : new Tls(certificate, Objects.requireNonNullElse(key, certificate));
    Gate gate =
        new OfficeGate(new Office(workspace), url, OfficeAddress.isLoopback(literal()), demo);
    return new Server(
        workspace,
        gate,
        host,
        wanted,
        config -> {
          if (tls != null) {
            tls.listen(config, host, wanted);
          }
        });
  }

  /** The address at which this computer reaches the server. */
  String address(Server server) {
    String name = Set.of("0.0.0.0", "::").contains(host) ? "127.0.0.1" : literal();
    return (certificate == null ? "http://" : "https://") + name + ":" + server.port() + "/";
  }

  private String literal() {
    return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }

  /** Refuses options that make no sense together, or that would expose secrets. */
  void check() {
    if (key != null && certificate == null) {
      throw new Refused("--key", "needs --certificate.");
    }
    if (url != null && !url.toString().matches("https?://[^/?#@]+/?")) {
      throw new Refused(
          "--url", "must be an address like https://office.example.org, with no path.");
    }
    boolean encrypted = certificate != null || (url != null && "https".equals(url.getScheme()));
    if (!encrypted && !allowHttp && !OfficeAddress.isLoopback(literal())) {
      throw new Refused(
          "Tokens and passwords would cross the network unencrypted. Give --certificate, or the"
              + " https:// --url of a proxy, or insist with --allow-http.");
    }
  }
}

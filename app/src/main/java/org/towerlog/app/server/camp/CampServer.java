package org.towerlog.app.server.camp;

import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.web.Listeners;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.Workspace;

/**
 * Starts the camp's server: on loopback only, or for paired devices too when they are turned on.
 */
public final class CampServer {
  private CampServer() {}

  /** With {@code lan}, tablets are on for this run, whatever Settings say. */
  public static Server start(Workspace workspace, int port, boolean lan, Terminal terminal) {
    Server server =
        start(workspace, port, lan, "0.0.0.0", new Addresses(Addresses::ofThisComputer));
    Tablets tablets = Tablets.of(workspace);
    if (lan) {
      terminal.out().println("Pairing code: " + tablets.pairing().code());
      for (String address : tablets.addresses()) {
        terminal
            .err()
            .println("On the tablet, scan this, or go to " + address + ":" + server.port());
        terminal.err().print(new QrCode(tablets.pairing().link(address, server.port())).text());
      }
    }
    if (tablets.areOn()) {
      terminal
          .err()
          .println("Tablets are on. The pairing code and its QR code are under Settings.");
    }
    return server;
  }

  /** While tablets are on, it listens on {@code network} too. */
  static Server start(
      Workspace workspace, int port, boolean lan, String network, Addresses addresses) {
    Tablets tablets = Tablets.of(workspace);
    Server server = new Server(workspace, new CampGate(tablets), "127.0.0.1", port, config -> {});
    Listeners listeners = server.listeners();
    tablets.attach(addresses, () -> listeners.widen(network), listeners::narrow);
    try {
      tablets.set(lan || tablets.wereLeftOn());
    } catch (RuntimeException e) {
      server.close();
      throw e;
    }
    return server;
  }
}

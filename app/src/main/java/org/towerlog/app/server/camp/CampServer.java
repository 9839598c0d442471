package org.towerlog.app.server.camp;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.Workspace;

/** Starts the camp's server: on loopback only, or with {@code --lan} for paired devices too. */
public final class CampServer {
  private CampServer() {}

  public static Server start(Workspace workspace, int port, boolean lan, Terminal terminal) {
    if (!lan) {
      return new Server(workspace, new CampGate(), "127.0.0.1", port, config -> {});
    }
    Pairing pairing = Pairing.of(workspace);
    pairing.open(CampServer::addresses);
    Server server = new Server(workspace, new CampGate(pairing), "0.0.0.0", port, config -> {});
    terminal.out().println("Pairing code: " + pairing.code());
    for (String address : pairing.addresses()) {
      terminal.err().println("On the tablet, scan this, or go to " + address + ":" + server.port());
      terminal.err().print(new QrCode(pairing.link(address, server.port())).text());
    }
    terminal.err().println("The code and its QR code are also under Settings.");
    return server;
  }

  /** The laptop's IPv4 addresses on its networks. */
  private static List<String> addresses() {
    try {
      return NetworkInterface.networkInterfaces()
          .flatMap(NetworkInterface::inetAddresses)
          .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
          .map(InetAddress::getHostAddress)
          .toList();
    } catch (SocketException noNetwork) {
      return List.of();
    }
  }
}

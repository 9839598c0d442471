package org.towerlog.app.server.camp;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * The laptop's addresses, which may change while it runs. Listing them can take a second on
 * Windows, so a request to a known address never does.
 */
final class Addresses {
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(2);

  private final Supplier<List<String>> source;
  private volatile List<String> known = List.of();
  private volatile long listedAt = System.nanoTime() - SHORTEST_PAUSE.toNanos();

  Addresses(Supplier<List<String>> source) {
    this.source = source;
  }

  /** The IPv4 addresses on this computer's networks. */
  static List<String> ofThisComputer() {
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

  /** As they were last listed. */
  List<String> known() {
    return known;
  }

  List<String> refresh() {
    listedAt = System.nanoTime();
    known = source.get();
    return known;
  }

  boolean contains(String host) {
    return known.contains(host)
        || (System.nanoTime() - listedAt >= SHORTEST_PAUSE.toNanos() && refresh().contains(host));
  }
}

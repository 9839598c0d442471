package org.towerlog.app.platform.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/**
 * Lets a running server listen on the network too, on the same port, and stop that again. Requests
 * under way are still answered.
 */
public final class Listeners {
  /**
   * Linux will not listen on every address beside one of them, so there the first listener gives
   * way. Elsewhere it must not: Windows may refuse the port until every connection has ended.
   */
  private static final boolean GIVES_WAY = System.getProperty("os.name").equals("Linux");

  private static final Duration RELEASE = Duration.ofSeconds(10);

  private final int port;
  private ServerConnector first;
  private @Nullable ServerConnector second;

  Listeners(ServerConnector first) {
    this.first = first;
    port = first.getLocalPort();
  }

  int port() {
    return port;
  }

  /** If this is refused, the server listens as it did. */
  public synchronized void widen(String host) {
    if (host.equals(first.getHost())) {
      return;
    }
    if (GIVES_WAY && host.equals("0.0.0.0")) {
      release(first);
    }
    try {
      second = open(host);
    } catch (Refused e) {
      narrow();
      throw e;
    }
  }

  public synchronized void narrow() {
    if (second != null) {
      release(second);
      second = null;
    }
    if (!first.isOpen()) {
      first = open(first.getHost());
    }
  }

  private ServerConnector open(String host) {
    HttpConfiguration http =
        first.getConnectionFactory(HttpConnectionFactory.class).getHttpConfiguration();
    ServerConnector next = new ServerConnector(first.getServer(), new HttpConnectionFactory(http));
    next.setHost(host);
    next.setPort(port);
    try {
      next.open();
    } catch (IOException e) {
      throw new Refused("Port " + port + " is in use or not allowed on the network.");
    }
    first.getServer().addConnector(next);
    first.getServer().manage(next);
    LifeCycle.start(next);
    return next;
  }

  /** The port is free only once the thread that waited on it has woken. */
  @SuppressWarnings("FutureReturnValueIgnored") // The old connections end by themselves.
  private void release(ServerConnector connector) {
    connector.setAccepting(false);
    connector.shutdown();
    connector.close();
    long deadline = System.nanoTime() + RELEASE.toNanos();
    while (GIVES_WAY && !isFree(connector.getHost()) && System.nanoTime() < deadline) {
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
  }

  private boolean isFree(String host) {
    try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
      return probe.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}

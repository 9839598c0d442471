package org.towerlog.app.features.sync;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A TCP relay to a test's office, which breaks when a set number of bytes have crossed. */
final class BadLink implements AutoCloseable {
  private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final int officePort;
  private long allowed = Long.MAX_VALUE;
  private long crossed;
  private boolean losesReplies;
  private Runnable atTheBreak = () -> {};

  BadLink(String office) throws IOException {
    officePort = URI.create(office).getPort();
    threads.submit(this::accept);
  }

  String url() {
    return "http://127.0.0.1:" + door.getLocalPort();
  }

  /** Lets so many more bytes through, both ways together. */
  synchronized void breakAfter(long bytes, Runnable then) {
    allowed = bytes;
    crossed = 0;
    losesReplies = false;
    atTheBreak = then;
  }

  /** Delivers each request, and breaks at the first byte of its reply. */
  synchronized void loseReplies() {
    losesReplies = true;
  }

  void mend() {
    breakAfter(Long.MAX_VALUE, () -> {});
  }

  synchronized long crossed() {
    return crossed;
  }

  private Void accept() throws IOException {
    while (true) {
      Socket laptop = door.accept();
      threads.submit(() -> connect(laptop));
    }
  }

  private Void connect(Socket laptop) throws IOException {
    try (laptop) {
      Socket office = new Socket(InetAddress.getLoopbackAddress(), officePort);
      threads.submit(() -> relay(office, laptop, true));
      return relay(laptop, office, false);
    }
  }

  private Void relay(Socket from, Socket to, boolean reply) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[4096];
      for (int read = from.getInputStream().read(buffer);
          read > 0;
          read = from.getInputStream().read(buffer)) {
        int passed = pass(read, reply);
        to.getOutputStream().write(buffer, 0, passed);
        if (passed < read) {
          atTheBreak.run();
          break;
        }
      }
      return null;
    }
  }

  private synchronized int pass(int bytes, boolean reply) {
    int passed = reply && losesReplies ? 0 : (int) Math.min(bytes, allowed - crossed);
    crossed += passed;
    return passed;
  }

  @Override
  public void close() throws IOException {
    door.close();
    threads.shutdownNow();
  }
}

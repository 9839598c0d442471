package org.towerlog.sync;

/** A way to reach the office. */
@FunctionalInterface
public interface Transport {
  /**
   * Sends one request, and waits for its reply.
   *
   * @throws SyncFailure if none comes, whether or not the office got the request
   */
  byte[] exchange(byte[] request);
}

package org.towerlog.sync;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Refused;

/**
 * The requests of one sync. Batches start small, so that a link which drops often still gets some
 * across, and grow for as long as replies come quickly.
 */
final class Conversation {
  /** About 100 counts, which compress to 4 kB. */
  private static final int FIRST_BATCH = 32 << 10;

  private static final Duration QUICK = Duration.ofSeconds(3);
  private static final Duration SLOW = Duration.ofSeconds(20);

  private final Transport link;
  private final Consumer<Progress> listener;
  private Progress progress = Progress.NONE;
  private int room = FIRST_BATCH;
  private long bytes;
  private @Nullable Reply last;

  Conversation(Transport link, Consumer<Progress> listener) {
    this.link = link;
    this.listener = listener;
  }

  /** Notes that so many more revisions need moving. */
  void found(long revisions) {
    progress = new Progress(progress.moved(), progress.found() + revisions);
  }

  /** Notes that a batch has crossed and is stored, and tells the listener. */
  void moved(long revisions) {
    long moved = progress.moved() + revisions;
    progress = new Progress(moved, Math.max(moved, progress.found()));
    listener.accept(progress);
  }

  /** How many bytes of revisions the next batch may hold, before compression. */
  int room() {
    return room;
  }

  /** The bytes of all request and reply bodies so far. */
  long bytes() {
    return bytes;
  }

  Reply lastReply() {
    return Objects.requireNonNull(last);
  }

  Reply ask(Request request) {
    byte[] sent = request.pack();
    long start = System.nanoTime();
    byte[] received = link.exchange(sent);
    Duration took = Duration.ofNanos(System.nanoTime() - start);
    Reply reply = read(received);
    if (reply.comparisons().size() != request.probes().size()) {
      throw outOfStep();
    }
    boolean carried = !request.parcels().isEmpty() || !reply.batch().parcels().isEmpty();
    if (took.compareTo(SLOW) > 0) {
      room = Math.max(FIRST_BATCH, room / 2);
    } else if (carried && took.compareTo(QUICK) < 0) {
      room = Math.min(SyncLimits.BATCH, room * 2);
    }
    bytes += (long) sent.length + received.length;
    last = reply;
    return reply;
  }

  static SyncFailure outOfStep() {
    return new SyncFailure(SyncFailure.Cause.LINK, "The office's reply does not fit the request.");
  }

  private static Reply read(byte[] received) {
    try {
      return Reply.unpack(received);
    } catch (Refused e) {
      throw new SyncFailure(
          SyncFailure.Cause.LINK,
          "The reply cannot be used; a network's sign-in page may have answered in place of the"
              + " office. "
              + e.getMessage());
    }
  }
}

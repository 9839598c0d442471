package org.towerlog.sync;

import java.util.Deque;
import java.util.List;
import org.towerlog.store.Refused;

/**
 * As many revisions as fit one message, taken from the front of a list of spans.
 *
 * @param finished how many of the spans it completes
 * @param resumeAfter the last path that it takes from the next span, or empty if it takes none
 */
record Batch(List<Parcel> parcels, int finished, String resumeAfter) {
  /** Takes from the queue what this batch has moved. */
  void advance(Deque<Span> spans) {
    if (finished + (resumeAfter.isEmpty() ? 0 : 1) > spans.size()) {
      throw new Refused("The reply answers more than was asked.");
    }
    for (int i = 0; i < finished; i++) {
      spans.removeFirst();
    }
    if (!resumeAfter.isEmpty()) {
      spans.addFirst(new Span(spans.removeFirst().branch(), resumeAfter));
    }
  }

  void write(Packer out) {
    out.list(parcels, Parcel::write).number(finished).text(resumeAfter);
  }

  static Batch read(Unpacker in) {
    return new Batch(in.list(Parcel::read), in.size(SyncLimits.ITEMS), in.text());
  }
}

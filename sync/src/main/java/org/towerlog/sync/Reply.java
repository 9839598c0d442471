package org.towerlog.sync;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the office sends back, once the request's revisions are on its disk.
 *
 * @param time the office's clock, which orders nothing but receipts
 * @param granted the sites that the token is for
 * @param comparisons one for each probe
 * @param office the office's id; null from 0.1.0, which sent none
 * @param notes what the office wants the crew to know
 */
record Reply(
    Instant time,
    List<String> granted,
    Taken taken,
    List<Comparison> comparisons,
    Batch batch,
    @Nullable String office,
    List<String> notes) {

  Reply with(List<String> said) {
    return new Reply(time, granted, taken, comparisons, batch, office, said);
  }

  byte[] pack() {
    Packer out = new Packer().instant(time).texts(granted);
    out.number(taken.added()).list(taken.rejections(), Rejection::write);
    out.list(comparisons, Comparison::write);
    batch.write(out);
    return out.text(office).texts(notes).pack();
  }

  static Reply unpack(byte[] message) {
    Unpacker in = new Unpacker(message);
    return new Reply(
        in.instant(),
        in.sites(),
        new Taken(in.size(SyncLimits.ITEMS), in.list(Rejection::read)),
        in.list(SyncLimits.PROBES, Comparison::read),
        Batch.read(in),
        in.hasMore() ? in.optionalText() : null,
        in.hasMore() ? in.list(Unpacker::text) : List.of());
  }
}

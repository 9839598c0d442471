package org.towerlog.sync;

import java.time.Instant;
import java.util.List;

/**
 * What the office sends back, once the request's revisions are on its disk.
 *
 * @param time the office's clock, which orders nothing but receipts
 * @param granted the sites that the token is for
 * @param comparisons one for each probe
 */
record Reply(
    Instant time, List<String> granted, Taken taken, List<Comparison> comparisons, Batch batch) {

  byte[] pack() {
    Packer out = new Packer().instant(time).texts(granted);
    out.number(taken.added()).list(taken.rejections(), Rejection::write);
    out.list(comparisons, Comparison::write);
    batch.write(out);
    return out.pack();
  }

  static Reply unpack(byte[] message) {
    Unpacker in = new Unpacker(message);
    return new Reply(
        in.instant(),
        in.sites(),
        new Taken(in.size(SyncLimits.ITEMS), in.list(Rejection::read)),
        in.list(SyncLimits.PROBES, Comparison::read),
        Batch.read(in));
  }
}

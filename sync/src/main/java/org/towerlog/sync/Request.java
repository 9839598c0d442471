package org.towerlog.sync;

import java.util.List;

/**
 * What a laptop sends. It stands alone, so any office server can answer it, any number of times.
 *
 * @param parcels revisions to store, which is done before anything is compared
 * @param wanted revisions to send back
 * @param room how many bytes of revisions the reply may hold, before compression
 */
record Request(List<Parcel> parcels, List<Probe> probes, List<Span> wanted, int room) {
  byte[] pack() {
    return new Packer()
        .list(parcels, Parcel::write)
        .list(probes, Probe::write)
        .list(wanted, Span::write)
        .number(room)
        .pack();
  }

  static Request unpack(byte[] message) {
    Unpacker in = new Unpacker(message);
    return new Request(
        in.list(Parcel::read),
        in.list(SyncLimits.PROBES, Probe::read),
        in.list(Span::read),
        in.size(SyncLimits.BATCH));
  }
}

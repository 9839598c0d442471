package org.towerlog.sync;

import java.util.HexFormat;

/**
 * Stands for a set of revisions: how many, and the sums of the two halves of their ids. Ids are
 * hashes already, so two different sets share a digest with a chance of about 2^-128.
 */
record Digest(long count, long high, long low) {
  static final Digest EMPTY = new Digest(0, 0, 0);

  static Digest of(String id) {
    try {
      return new Digest(
          1, HexFormat.fromHexDigitsToLong(id, 0, 16), HexFormat.fromHexDigitsToLong(id, 16, 32));
    } catch (IllegalArgumentException | IndexOutOfBoundsException damagedId) {
      // It must not stop the others from crossing. The receiver refuses it by its hash.
      return new Digest(1, 0, id.hashCode());
    }
  }

  Digest plus(Digest other) {
    return new Digest(count + other.count, high + other.high, low + other.low);
  }
}

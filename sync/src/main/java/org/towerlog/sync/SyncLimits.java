package org.towerlog.sync;

/** The sizes past which a sync refuses what it is given. A night's counts are about 2 kB. */
public final class SyncLimits {
  /** The most bytes in a request or reply, both as sent and once decompressed. */
  public static final int MESSAGE = 4 << 20;

  /** The most bytes in a bundle file. */
  public static final long BUNDLE = 200L << 20;

  /** The most bytes in a bundle once decompressed. */
  static final long UNPACKED_BUNDLE = 2000L << 20;

  /** The most bytes in one revision's values. */
  static final int BODY = 2 << 20;

  /** The most items in any one list of a message. */
  static final int ITEMS = 5000;

  /** The most bytes of revisions that a batch is filled to, before compression. */
  static final int BATCH = 1 << 20;

  /** The most branches that one request may ask about. */
  static final int PROBES = 64;

  private SyncLimits() {}
}

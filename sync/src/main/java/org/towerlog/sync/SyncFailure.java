package org.towerlog.sync;

import org.towerlog.store.Refused;

/** A sync that did not finish. The batches that crossed before it stay, on both sides. */
public final class SyncFailure extends Refused {
  /** What would have to change for the next try to work. */
  public enum Cause {
    /** The link or the office is down, which may pass by itself. */
    LINK,
    /** The address or the token is wrong, which a person must put right. */
    SETUP
  }

  private final Cause why;

  public SyncFailure(Cause why, String message) {
    super(message);
    this.why = why;
  }

  public Cause why() {
    return why;
  }
}

package org.towerlog.sync;

import org.towerlog.store.Refused;

/** A message or bundle that is past one of the {@link SyncLimits}. */
public final class TooLarge extends Refused {
  public TooLarge(String what, long limit) {
    super(what + " is larger than the limit of " + (limit >> 20) + " MB.");
  }
}

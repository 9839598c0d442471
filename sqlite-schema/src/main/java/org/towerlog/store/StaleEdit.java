package org.towerlog.store;

/** The record is no longer as the editor saw it, so saving would overwrite a change unseen. */
public final class StaleEdit extends Refused {
  public StaleEdit(String message) {
    super(message);
  }
}

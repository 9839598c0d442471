package org.towerlog.app.platform.workspace;

import org.towerlog.store.Refused;

/** What was asked for does not exist. */
public final class NotFound extends Refused {
  public NotFound(String message) {
    super(message);
  }
}

package org.towerlog.app.platform.changes;

import org.towerlog.store.ChangeRef;

/** The last line of a command that made a change. */
public final class UndoHint {
  private UndoHint() {}

  public static String of(ChangeRef change) {
    return "To take this back: towerlog undo " + change.id() + " --site " + change.site();
  }
}

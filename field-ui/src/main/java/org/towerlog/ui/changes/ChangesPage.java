package org.towerlog.ui.changes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;

/**
 * A site's changes, newest first.
 *
 * @param actions the other ways to mend a mistake
 * @param older the next page, if there is one
 */
public record ChangesPage(List<Row> rows, List<Link> actions, @Nullable Link older)
    implements View {
  /**
   * One change.
   *
   * @param undo its page, or null if it is undone or the visitor may only look
   */
  public record Row(
      String id,
      String when,
      String who,
      String what,
      String records,
      boolean undone,
      @Nullable String undo) {}
}

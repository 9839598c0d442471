package org.towerlog.app.features.changes;

import java.util.List;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.ChangeRef;
import org.towerlog.store.Edit;

/** A move, merge or undo that can be previewed, and then made, by a command or a page. */
@FunctionalInterface
public interface Amendment {
  /**
   * What an amendment does.
   *
   * @param will what is about to happen, as a warning
   * @param done what has happened
   * @param doubts what else to know before agreeing, as whole sentences
   * @param kept a line for each record that keeps what someone saved since
   */
  record Effect(String will, String done, List<String> doubts, List<String> kept) {}

  /** An amendment that was made. */
  record Made(Effect effect, ChangeRef change) {}

  /** Writes it as a named change. If this throws, nothing is stored. */
  Effect write(Edit edit);

  default Effect preview(Workspace workspace, Author author) {
    return workspace.store().rehearse(author, this::write);
  }

  default Made make(Workspace workspace, Author author) {
    return workspace
        .store()
        .edit(author, edit -> new Made(write(edit), edit.change().orElseThrow()));
  }
}

package org.towerlog.app.platform.imports;

import java.util.function.Function;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;

/** Files that have been read, ready to be stored. */
@FunctionalInterface
public interface Import {
  /**
   * Stores the records and tells the summary of each. If this throws, nothing is stored. It may be
   * called twice, for a preview and then in earnest, and must do the same both times.
   */
  void store(Edit edit, Summary summary);

  /**
   * Runs the import in one transaction, as one change that can be undone.
   *
   * @param source the files' names, for the history
   * @param dryRun whether to undo it all at the end
   */
  default Summary run(Workspace workspace, Author by, String source, boolean dryRun) {
    String from =
        "Imported from " + (source.length() > 300 ? source.substring(0, 300) + "…" : source);
    Author author = new Author(by.name(), by.reason(), true);
    Function<Edit, Summary> work =
        edit -> {
          Summary summary = new Summary();
          edit.name(from);
          store(edit, summary);
          edit.claimEqualValues();
          edit.change().filter(change -> !dryRun).ifPresent(summary::made);
          return summary;
        };
    return dryRun ? workspace.store().rehearse(author, work) : workspace.store().edit(author, work);
  }
}

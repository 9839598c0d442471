package org.towerlog.app.platform.imports;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.Reading;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Stored;
import org.towerlog.store.site.TableMapping;

/**
 * The table reader's part in one import: it reads with what the site remembers, lists the rows that
 * it passed over, and has the site remember new answers.
 */
public final class TableReading {
  private final @Nullable String site;
  private final Reading reading;
  private final Hints hints;

  /**
   * @param site the site's id, or null where the file's rows name their own
   */
  public TableReading(Workspace workspace, @Nullable String site, Hints given) {
    List<Stored<TableMapping>> saved =
        site == null
            ? workspace.store().atEverySite(TableMapping.KIND)
            : workspace.store().all(TableMapping.KIND, site);
    this.site = site;
    this.reading = new Reading(saved.stream().map(Stored::value).toList());
    this.hints = given.during(reading);
  }

  /** What the importer must read with. */
  public Hints hints() {
    return hints;
  }

  /** What was read with {@link #hints}, followed by the reader's own part. */
  public Import finishing(Import read) {
    return (edit, summary) -> {
      read.store(edit, summary);
      finish(edit, summary);
    };
  }

  private void finish(Edit edit, Summary summary) {
    reading.requireUsed(hints.mapping());
    for (Reading.Remark remark : reading.remarks()) {
      if (remark.place() == null) {
        summary.fact(remark.what());
      } else {
        summary.oddity(remark.what(), remark.place());
      }
    }
    for (String id : site == null ? reading.sites() : Set.of(site)) {
      for (TableMapping mapping : reading.toRemember()) {
        if (edit.put(TableMapping.KIND, id, mapping) != Change.UNCHANGED) {
          summary.fact(
              "The site " + id + " remembers these answers for files with the same headings.");
        }
      }
    }
  }
}

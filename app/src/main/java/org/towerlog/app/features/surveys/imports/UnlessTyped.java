package org.towerlog.app.features.surveys.imports;

import java.util.Optional;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.store.Edit;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;

/** Stores an imported record, but never over other values that someone typed. */
final class UnlessTyped {
  private UnlessTyped() {}

  static <T extends Entry> void put(
      Edit edit, Kind<T> kind, Site site, T value, Summary summary, String plural) {
    Optional<Stored<T>> old = edit.find(kind, site.id(), value.key());
    if (old.isPresent() && !old.get().imported() && !old.get().value().equals(value)) {
      summary.oddity(
          plural + " that differ from what was typed, which is kept",
          site.id() + " " + value.key());
    } else {
      summary.count(plural, edit.put(kind, site.id(), value));
    }
  }
}

package org.towerlog.app.platform.imports;

import org.towerlog.store.Address;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Records;
import org.towerlog.store.Revision;
import org.towerlog.store.site.Site;

/**
 * The rule of every import: what a person typed, corrected or deleted stays as they left it, unless
 * the user asks for it to be replaced.
 */
public final class Typed {
  private Typed() {}

  /** Whether a person made the last change to a record, which may have been to delete it. */
  public static boolean byHand(Records records, Kind<?> kind, Site site, String key) {
    Revision current = records.history(new Address(site.id(), kind.name(), key)).current();
    return current != null && !current.author().imported();
  }

  /**
   * Tells the summary of a record that was kept although the file differs.
   *
   * @param plural such as "Counts"
   * @param replaceable whether this import has {@code --replace}
   */
  public static void kept(Summary summary, String plural, String place, boolean replaceable) {
    summary.count(plural, Change.UNCHANGED);
    summary.oddity(
        plural
            + " that someone typed, corrected or deleted differ from the file: theirs are kept"
            + (replaceable ? ", unless you choose to replace them (--replace)" : ""),
        place);
  }

  /** Stores a record under this rule, for an import that has no {@code --replace}. */
  public static <T extends Entry> void put(
      Edit edit, Kind<T> kind, Site site, T value, Summary summary, String plural) {
    boolean same =
        edit.find(kind, site.id(), value.key())
            .filter(old -> old.value().equals(value))
            .isPresent();
    if (!same && byHand(edit, kind, site, value.key())) {
      kept(summary, plural, site.id() + " " + value.key(), false);
    } else {
      summary.count(plural, edit.put(kind, site.id(), value));
    }
  }
}

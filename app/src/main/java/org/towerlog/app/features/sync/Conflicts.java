package org.towerlog.app.features.sync;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towerlog.app.platform.workspace.NotFound;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Lineage;
import org.towerlog.store.Records;
import org.towerlog.store.Revision;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.ui.Words;

/** The records that were given different values on different devices, and their resolution. */
final class Conflicts {
  /** One record, with the values that have an equal claim. Those in use for now come first. */
  record Conflict(Address record, String version, List<Revision> claims) {
    String period() {
      return claims.get(0).period();
    }
  }

  private Conflicts() {}

  static Conflict read(Records records, Address record) {
    Lineage lineage = records.history(record);
    Revision current = lineage.current();
    List<Revision> claims =
        lineage.heads().stream()
            .sorted(Comparator.comparing(head -> !head.equals(current)))
            .toList();
    return new Conflict(record, lineage.version(), claims);
  }

  /**
   * Ends a conflict with a revision that names every claim as a parent. A count keeps the times
   * that were saved on its device.
   *
   * @param keep the id of the revision whose values are right
   * @param seen the version that was looked at, so that a claim which came since is not overruled
   */
  static Change resolve(Edit edit, Address record, String keep, String seen) {
    Revision winner =
        edit.history(record).newestFirst().stream()
            .filter(revision -> revision.id().equals(keep))
            .findFirst()
            .orElseThrow(() -> new NotFound("This record has no revision " + keep + "."));
    if (record.kind().equals(Count.KIND.name())) {
      Lineage times =
          edit.history(new Address(record.site(), CountTimes.KIND.name(), record.key()));
      times.heads().stream()
          .filter(head -> times.inConflict() && head.device().equals(winner.device()))
          .findFirst()
          .ifPresent(its -> edit.resolve(its, times.version()));
    }
    return edit.resolve(winner, seen);
  }

  /** A site's conflicts. That of a count's times is left out while it can end with the count's. */
  static List<Address> open(Records records, String site) {
    List<Address> all = records.conflicts(site);
    Set<Address> each = Set.copyOf(all);
    return all.stream()
        .filter(
            record ->
                !record.kind().equals(CountTimes.KIND.name())
                    || !each.contains(new Address(site, Count.KIND.name(), record.key())))
        .toList();
  }

  /** What a command says after it has brought records in. */
  static List<String> warnings(Workspace workspace, List<String> sites) {
    return sites.stream()
        .flatMap(site -> warning(site, open(workspace.store(), site)).stream())
        .map(text -> text + " See the Sync page, or 'towerlog sync conflicts'.")
        .toList();
  }

  /** A site's own settings are singled out, because every estimate rests on them. */
  static Optional<String> warning(String site, List<Address> conflicts) {
    if (conflicts.isEmpty()) {
      return Optional.empty();
    }
    boolean settings = conflicts.stream().anyMatch(at -> at.kind().equals(Site.KIND.name()));
    return Optional.of(
        "%s has %s to resolve%s."
            .formatted(
                site,
                Words.count(conflicts.size(), "conflict"),
                settings ? ", including its settings, on which every estimate rests" : ""));
  }
}

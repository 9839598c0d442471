package org.towerlog.app.features.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towerlog.app.platform.changes.Undo;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.ChangeName;
import org.towerlog.store.ChangeSet;
import org.towerlog.store.Edit;
import org.towerlog.store.Entry;
import org.towerlog.store.Kind;
import org.towerlog.store.Records;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Revision;
import org.towerlog.store.State;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;

/**
 * Corrects a species' name in all of a site's records. If the site has both names, the two become
 * one species.
 */
public record RenameSpecies(Workspace workspace, String site, String from, String to)
    implements Amendment {
  private static final String MOVES = "species ";
  private static final String RENAMED = MOVES + "\\S+ to \\S+";

  public RenameSpecies {
    from = from.strip().toLowerCase(Locale.ROOT);
    to = Require.id("to", to.strip().toLowerCase(Locale.ROOT));
  }

  @Override
  public Effect write(Edit edit) {
    boolean joins = requireRenamable(edit).species().contains(to);
    edit.name("Renamed the species " + from + " to " + to, null, false, joins ? null : moves());
    return rename(edit);
  }

  /**
   * Whether the change is undone by renaming back, which also reaches the records that were saved
   * under the new name since. Two species that became one can be parted only record by record.
   */
  static boolean reverses(ChangeSet change) {
    return change.undoneBy() == null
        && Objects.toString(change.name().moves(), "").matches(RENAMED);
  }

  static Effect reverse(Workspace workspace, Edit edit, String site, ChangeSet change) {
    String[] words = Objects.toString(change.name().moves(), "").split(" ", -1);
    RenameSpecies back = new RenameSpecies(workspace, site, words[3], words[1]);
    if (back.requireRenamable(edit).species().contains(back.to)) {
      throw new Refused(
          "%s has since been given a species called %s, so this cannot be undone."
              .formatted(site, back.to));
    }
    edit.name(Undo.words(change.name(), false), change.id(), false, back.moves());
    return back.rename(edit);
  }

  private String moves() {
    return MOVES + from + " to " + to;
  }

  private Site requireRenamable(Edit edit) {
    Site standing = workspace.site(site);
    if (from.equals(to)) {
      throw Refused.about("to", "The new name is the same as the old.");
    }
    if (!standing.species().contains(from) && !leftBehind(edit, standing).contains(from)) {
      throw Refused.about(
          "from",
          "%s has no species '%s'. It has %s."
              .formatted(site, from, String.join(", ", standing.species())));
    }
    if (!standing.species().contains(from)) {
      standing.requireSpecies(to);
    }
    return standing;
  }

  /**
   * The former names that counts still bear: those of a laptop that went on counting before it
   * heard of the correction.
   */
  public static List<String> leftBehind(Records records, Site site) {
    Set<String> former = new TreeSet<>();
    List<Revision> settings =
        records.history(new Address(site.id(), Site.KIND.name(), Site.KEY)).newestFirst();
    for (Revision one : settings) {
      ChangeName change = ChangeName.of(one);
      if (change != null && change.moves() != null && change.moves().matches(RENAMED)) {
        former.add(change.moves().split(" ", -1)[1]);
      }
    }
    site.species().forEach(former::remove);
    if (!former.isEmpty()) {
      former.retainAll(
          records.all(Count.KIND, site.id()).stream()
              .flatMap(count -> count.value().fish().keySet().stream())
              .collect(Collectors.toSet()));
    }
    return List.copyOf(former);
  }

  private Effect rename(Edit edit) {
    Map<String, Kind<?>> kinds =
        workspace.collect(Feature::kinds).stream()
            .filter(kind -> !kind.name().startsWith("sister-"))
            .collect(Collectors.toMap(Kind::name, Function.identity()));
    Transfer transfer = new Transfer(edit);
    List<Address> renamed = new ArrayList<>();
    for (Address record : new ChangeLog(edit).standing(site)) {
      Kind<?> kind = kinds.get(record.kind());
      if (kind != null && rename(edit, transfer, kind, record)) {
        renamed.add(record);
      }
    }
    List<Address> clashes = transfer.clashes();
    transfer.write();
    String what = "%s to %s in %s".formatted(from, to, RecordWords.count(renamed));
    return new Effect(
        "This renames " + what + ". Days that are signed off will reopen.",
        "Renamed " + what + ".",
        clashes.isEmpty()
            ? List.of()
            : List.of(
                "Both names have %s, with different values. Each becomes a conflict to resolve."
                    .formatted(RecordWords.count(clashes))),
        List.of());
  }

  private boolean rename(Edit edit, Transfer transfer, Kind<?> kind, Address record) {
    List<State> states = edit.history(record).states();
    SpeciesNames names = new SpeciesNames(record, from, to);
    List<State> renamed = states.stream().map(names::rename).toList();
    if (renamed.equals(states)) {
      return false;
    }
    Entry value = kind.decode(Objects.requireNonNull(renamed.get(0).body()));
    if (value.key().equals(record.key())) {
      edit.write(record, renamed);
    } else {
      Address moved = new Address(site, record.kind(), value.key());
      transfer.add(record, List.of(states.get(0).absent()), moved, renamed);
    }
    return true;
  }
}

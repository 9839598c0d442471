package org.towerlog.app.features.changes;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.changes.Undo;
import org.towerlog.app.platform.changes.Undone;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.ChangeName;
import org.towerlog.store.ChangeSet;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;

/** Takes back a whole change, and says what that does. */
public record UndoChange(Workspace workspace, String site, String id) implements Amendment {
  @Override
  public Effect write(Edit edit) {
    Undo undo = new Undo(edit, site, id);
    ChangeSet change = undo.change();
    String named = "change " + change.id() + " (" + change.name().what() + ")";
    if (RenameSpecies.reverses(change)) {
      return RenameSpecies.reverse(workspace, edit, site, change);
    }
    Undone undone = undo.run(record -> true);
    List<String> kept =
        undone.kept().stream()
            .filter(one -> !RecordWords.isTimes(one.record()))
            .map(UndoChange::line)
            .toList();
    if (edit.change().isEmpty()) {
      throw new Refused(nothingLeft(change, kept));
    }
    return new Effect(
        "Undoing " + named + " " + tally(undone, "removes", "puts back") + ".",
        "Undid " + named + ": " + tally(undone, "removed", "put back") + ".",
        List.of(),
        kept);
  }

  private static String tally(Undone undone, String removes, String restores) {
    StringJoiner tally = new StringJoiner(" and ").setEmptyValue(removes + " nothing");
    if (!undone.removed().isEmpty()) {
      tally.add(removes + " " + RecordWords.count(undone.removed()));
    }
    if (!undone.restored().isEmpty()) {
      tally.add(restores + " " + RecordWords.count(undone.restored()));
    }
    List<String> sites = altered(undone).map(Address::site).distinct().sorted().toList();
    return tally + (sites.size() > 1 ? ", at " + String.join(" and ", sites) : "") + dates(undone);
  }

  private static Stream<Address> altered(Undone undone) {
    return Stream.concat(undone.removed().stream(), undone.restored().stream());
  }

  private static String nothingLeft(ChangeSet change, List<String> kept) {
    if (change.undoneBy() != null) {
      return "Change %s has been undone already. To have it back, undo change %s."
          .formatted(change.id(), change.undoneBy());
    }
    return "Nothing of change %s is left to undo: all its records have been saved again since.%s"
        .formatted(
            change.id(),
            kept.stream().limit(20).map(line -> "\n" + line).collect(Collectors.joining()));
  }

  private static String dates(Undone undone) {
    SortedSet<String> dates =
        altered(undone)
            .map(Address::key)
            .filter(key -> key.matches("\\d{4}-\\d\\d-\\d\\d.*"))
            .map(key -> key.substring(0, 10))
            .collect(Collectors.toCollection(TreeSet::new));
    if (dates.isEmpty()) {
      return "";
    }
    return dates.size() == 1
        ? ", on " + dates.first()
        : ", from " + dates.first() + " to " + dates.last();
  }

  private static String line(Undone.Kept kept) {
    Revision saved = kept.saved();
    ChangeName later = ChangeName.of(saved);
    String why =
        later == null
            ? Objects.toString(saved.author().reason(), "no reason given")
            : "change " + later.id() + ", " + later.what();
    Address movedTo = kept.movedTo();
    return "Kept %s as %s %s it (%s)%s."
        .formatted(
            RecordWords.name(kept.record()),
            saved.author().name(),
            saved.body() != null
                ? "saved"
                : later != null && later.moves() != null ? "moved" : "deleted",
            why,
            movedTo == null
                ? ""
                : ", moved back to " + RecordWords.hour(movedTo) + " at " + movedTo.site());
  }
}

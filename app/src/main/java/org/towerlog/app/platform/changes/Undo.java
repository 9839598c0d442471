package org.towerlog.app.platform.changes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Address;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.ChangeName;
import org.towerlog.store.ChangeSet;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.State;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;

/**
 * Takes a change back, by a new change that puts back what it replaced. A record that someone has
 * saved since keeps their values. If the change was a move, those values move back with the rest,
 * so that no count ends up in two places or in none.
 */
public final class Undo {
  private final Edit edit;
  private final ChangeSet change;
  private final @Nullable Shift shift;
  private final Set<String> undoneSince = new HashSet<>();
  private final Map<Address, Trail> trails = new LinkedHashMap<>();

  /** What each record will say. One that is not here stays as it is. */
  private final Map<Address, List<State>> plan = new HashMap<>();

  /** Where each record that was corrected after a move goes back to. */
  private final Map<Address, Address> carried = new HashMap<>();

  /** Refuses an id that names no change at the site. */
  public Undo(Edit edit, String site, String id) {
    ChangeLog log = new ChangeLog(edit);
    List<ChangeSet> changes = log.at(site);
    this.edit = edit;
    this.change = find(changes, site, id);
    this.shift = Shift.read(change.name().moves());
    List<String> later =
        changes.subList(0, changes.indexOf(change)).stream().map(ChangeSet::id).toList();
    changes.stream()
        .filter(one -> one.undoneBy() != null && later.contains(one.undoneBy()))
        .filter(one -> !one.equals(change))
        .forEach(one -> undoneSince.add(one.id()));
    log.records(change).forEach(record -> trails.put(record, new Trail(edit.history(record))));
  }

  /** The change with this id, or with this number if only one has it. */
  public static ChangeSet find(List<ChangeSet> changes, String site, String id) {
    List<ChangeSet> found =
        changes.stream()
            .filter(one -> one.id().equals(id) || one.id().startsWith(id + "-"))
            .toList();
    if (found.size() != 1) {
      throw new Refused(
          found.isEmpty()
              ? "There is no change '%s' at %s. 'towerlog changes --site %s' lists them."
                  .formatted(id, site, site)
              : "Several changes have the number %s. Give the whole id, such as %s."
                  .formatted(id, found.get(0).id()));
    }
    return found.get(0);
  }

  public ChangeSet change() {
    return change;
  }

  /** Takes back the chosen records of the change, which may be all. */
  public Undone run(Predicate<Address> chosen) {
    requireBothSites();
    boolean inPart = trails.keySet().removeIf(chosen.negate());
    trails.forEach(
        (record, trail) -> {
          List<State> without = trail.without(change.id(), undoneSince);
          if (without != null) {
            plan.put(record, without);
          }
        });
    if (shift != null) {
      carryCorrections(shift);
    }
    ChangeName name = change.name();
    edit.name(
        words(name, inPart),
        name.id(),
        inPart,
        shift == null ? name.moves() : shift.reversed().written());
    return write();
  }

  /** What an undo is called. That of an undo names only ids, or it would grow with each. */
  public static String words(ChangeName undone, boolean inPart) {
    return (inPart ? "Undid part of change " : "Undid change ")
        + undone.id()
        + (undone.undoes() == null ? ": " + undone.what() : ", the undo of " + undone.undoes());
  }

  /** Undoing only one end of a move would lose its counts, or have them twice. */
  private void requireBothSites() {
    if (shift == null) {
      return;
    }
    for (String site : List.of(shift.from(), shift.to())) {
      if (edit.history(new Address(site, Site.KIND.name(), Site.KEY)).current() == null) {
        throw new Refused(
            "This change moved records between %s and %s, and %s is not on this computer. Undo it where it was made."
                .formatted(shift.from(), shift.to(), site));
      }
    }
  }

  private void carryCorrections(Shift move) {
    Map<Address, Address> wentTo = new HashMap<>();
    for (Address from : trails.keySet()) {
      if (from.site().equals(move.from())
          && !from.kind().equals(Site.KIND.name())
          && holds(before(from))) {
        wentTo.put(from, move.apply(from));
      }
    }
    // What was merged into a record that stood there already is no longer the same record.
    Set<Address> left = Set.copyOf(wentTo.keySet());
    wentTo
        .values()
        .removeIf(to -> !trails.containsKey(to) || (holds(before(to)) && !left.contains(to)));
    Set<Address> savedSince = new HashSet<>(trails.keySet());
    savedSince.removeAll(plan.keySet());
    Set<Address> arrived = Set.copyOf(wentTo.values());
    Set<Address> held = held(wentTo, arrived, savedSince);
    wentTo.keySet().removeAll(held);
    wentTo.values().forEach(to -> plan.putIfAbsent(to, before(to)));
    wentTo.forEach(
        (from, to) -> {
          if (savedSince.contains(to)) {
            plan.put(from, movedBack(move, from, to, arrived.contains(from)));
            carried.put(to, from);
          } else {
            plan.putIfAbsent(from, before(from));
          }
        });
    plan.keySet().removeAll(held);
  }

  /** The corrected values at their old address, beside any side of a conflict that stayed there. */
  private List<State> movedBack(Shift move, Address from, Address to, boolean anotherCame) {
    List<State> states = new ArrayList<>();
    now(to).forEach(state -> states.add(move.reversed().apply(state, from)));
    if (!anotherCame && holds(now(from)) && !sameValues(now(from), before(from))) {
      states.addAll(holds(states) ? states.size() : 0, now(from));
    }
    return states;
  }

  /** A count whose old place has a new count stays, and so does any that needs its place. */
  private Set<Address> held(
      Map<Address, Address> wentTo, Set<Address> arrived, Set<Address> savedSince) {
    Set<Address> held = new HashSet<>();
    for (Address from : wentTo.keySet()) {
      boolean taken = savedSince.contains(from) && !arrived.contains(from) && holds(now(from));
      Address next = taken && !sameValues(now(from), before(from)) ? from : null;
      while (next != null && held.add(next)) {
        next = wentTo.get(next);
      }
    }
    for (Address record : List.copyOf(held)) {
      if (record.kind().equals(Count.KIND.name())) {
        held.add(new Address(record.site(), CountTimes.KIND.name(), record.key()));
      }
    }
    return held;
  }

  private Undone write() {
    List<Address> removed = new ArrayList<>();
    List<Address> restored = new ArrayList<>();
    List<Undone.Kept> kept = new ArrayList<>();
    for (Map.Entry<Address, Trail> one : trails.entrySet()) {
      Address record = one.getKey();
      List<State> wanted = plan.get(record);
      Revision saved = one.getValue().current();
      ChangeName by = ChangeName.of(saved);
      boolean movedAway = by != null && by.moves() != null && by.undoes() == null;
      if (carried.containsKey(record)
          || (wanted == null && (movedAway || !sameValues(now(record), before(record))))) {
        kept.add(new Undone.Kept(record, saved, carried.get(record)));
      }
      if (wanted != null) {
        edit.write(record, wanted);
        if (!sameValues(wanted, now(record))) {
          (holds(wanted) ? restored : removed).add(record);
        }
      }
    }
    return new Undone(removed, restored, kept);
  }

  private List<State> before(Address record) {
    return Objects.requireNonNull(trails.get(record)).before(change.id(), undoneSince);
  }

  private List<State> now(Address record) {
    return Objects.requireNonNull(trails.get(record)).now();
  }

  private static boolean holds(List<State> states) {
    return states.get(0).body() != null;
  }

  private static boolean sameValues(List<State> a, List<State> b) {
    return a.stream().map(State::body).toList().equals(b.stream().map(State::body).toList());
  }
}

package org.towerlog.app.platform.changes;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.ChangeName;
import org.towerlog.store.Lineage;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.State;

/** One record's history, read for what each change did to it. */
public final class Trail {
  private final Lineage lineage;
  private final Map<String, Revision> byId = new HashMap<>();

  public Trail(Lineage lineage) {
    this.lineage = lineage;
    lineage.newestFirst().forEach(revision -> byId.put(revision.id(), revision));
  }

  Revision current() {
    return Objects.requireNonNull(lineage.current());
  }

  /** What the record says now: one state, or the sides of a conflict with the one in use first. */
  List<State> now() {
    return lineage.states();
  }

  /**
   * The change whose values stand, or null if they were saved singly. Values that an undo put back
   * are still those of the change that first wrote them.
   */
  public @Nullable ChangeName source() {
    List<Revision> copies = copies(current());
    return ChangeName.of(copies.get(copies.size() - 1));
  }

  /**
   * What the record would say had the change not been made, or null if someone has saved it since.
   *
   * @param undoneSince changes that were taken back after this one, whose values must not return
   */
  @Nullable List<State> without(String change, Set<String> undoneSince) {
    List<Revision> heads = lineage.heads();
    List<Revision> its = heads.stream().filter(head -> comesFrom(head, change)).toList();
    if (its.isEmpty()) {
      return null;
    }
    // Another laptop's import of the same values goes too, or neither could ever be undone.
    List<Revision> others =
        heads.stream()
            .filter(head -> !its.contains(head))
            .filter(head -> ChangeName.of(head) == null || its.stream().noneMatch(same(head)))
            .toList();
    return others.isEmpty() ? before(change, undoneSince) : Lineage.states(others);
  }

  /** What the record said before the change. */
  List<State> before(String change, Set<String> undoneSince) {
    List<Revision> replaced = replacedBy(change);
    for (int i = 0; i < undoneSince.size() && replaced.size() == 1; i++) {
      Revision one = replaced.get(0);
      replaced =
          copies(one).stream()
              .map(Trail::changeOf)
              .filter(undoneSince::contains)
              .findFirst()
              .map(this::replacedBy)
              .orElse(replaced);
    }
    return replaced.isEmpty() ? List.of(State.of(current()).absent()) : Lineage.states(replaced);
  }

  private List<Revision> replacedBy(String change) {
    return parents(byId.values().stream().filter(one -> changeOf(one).equals(change)).toList())
        .filter(parent -> !changeOf(parent).equals(change))
        .distinct()
        .toList();
  }

  private boolean comesFrom(Revision head, String change) {
    return copies(head).stream().anyMatch(one -> changeOf(one).equals(change));
  }

  /** The revision and, if an undo wrote it, the earlier ones whose values it put back. */
  private List<Revision> copies(Revision revision) {
    ChangeName name = ChangeName.of(revision);
    if (name != null && name.undoes() != null) {
      Set<Revision> seen = new HashSet<>();
      Deque<Revision> earlier = new ArrayDeque<>(List.of(revision));
      while (!earlier.isEmpty()) {
        for (Revision one : parents(List.of(earlier.remove())).filter(seen::add).toList()) {
          if (same(revision).test(one) && !changeOf(one).equals(name.undoes())) {
            return Stream.concat(Stream.of(revision), copies(one).stream()).toList();
          }
          earlier.add(one);
        }
      }
    }
    return List.of(revision);
  }

  private Stream<Revision> parents(Collection<Revision> revisions) {
    return revisions.stream().flatMap(one -> one.parents().stream()).map(this::held);
  }

  private Revision held(String id) {
    Revision revision = byId.get(id);
    if (revision == null) {
      throw new Refused(
          "Some of what this change replaced has not reached this computer. Sync, then undo it.");
    }
    return revision;
  }

  private static Predicate<Revision> same(Revision revision) {
    return other -> Objects.equals(other.body(), revision.body());
  }

  private static String changeOf(Revision revision) {
    ChangeName name = ChangeName.of(revision);
    return name == null ? "" : name.id();
  }
}

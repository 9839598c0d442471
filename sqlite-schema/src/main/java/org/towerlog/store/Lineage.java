package org.towerlog.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** All the revisions that a store holds of one record. */
public final class Lineage {
  private final NavigableMap<String, Revision> byId = new TreeMap<>();

  Lineage(Collection<Revision> revisions) {
    revisions.forEach(revision -> byId.put(revision.id(), revision));
  }

  Lineage copy() {
    Lineage copy = new Lineage(List.of());
    copy.byId.putAll(byId);
    return copy;
  }

  /** Adds a revision, and says whether it was new. */
  boolean add(String id, Revision revision) {
    return byId.putIfAbsent(id, revision) == null;
  }

  /** The ids of the revisions that no other replaces, in order. */
  List<String> headIds() {
    if (byId.size() < 2) {
      return byId.isEmpty() ? List.of() : List.of(byId.firstKey());
    }
    Set<String> heads = new TreeSet<>(byId.keySet());
    byId.values().forEach(revision -> revision.parents().forEach(heads::remove));
    return List.copyOf(heads);
  }

  /** The revisions that no other replaces. There are several after edits made apart. */
  public List<Revision> heads() {
    return headIds().stream().map(id -> Objects.requireNonNull(byId.get(id))).toList();
  }

  /**
   * The head that counts for now, the same in every store: values win over a deletion, and then the
   * lowest id. Null when the record has no revision.
   */
  public @Nullable Revision current() {
    if (byId.size() < 2) {
      return byId.isEmpty() ? null : byId.firstEntry().getValue();
    }
    return heads().stream().min(Comparator.comparing(head -> head.body() == null)).orElse(null);
  }

  /**
   * What the record says: one state, or each side of a conflict, with the one in use first. Empty
   * when the record has no revision.
   */
  public List<State> states() {
    return states(heads());
  }

  /** What a record would say if these were its heads. */
  public static List<State> states(Collection<Revision> heads) {
    Set<Optional<String>> seen = new HashSet<>();
    return heads.stream()
        .sorted(
            Comparator.<Revision, Boolean>comparing(head -> head.body() == null)
                .thenComparing(Revision::id))
        .filter(head -> seen.add(Optional.ofNullable(head.body())))
        .map(State::of)
        .toList();
  }

  /** Whether the heads hold different values. */
  public boolean inConflict() {
    return byId.size() > 1
        && heads().stream().map(head -> Optional.ofNullable(head.body())).distinct().count() > 1;
  }

  /** Names the heads, so it changes whenever the record does. Empty when there is no revision. */
  public String version() {
    return String.join("-", headIds());
  }

  /** Every revision, each before those that it replaces. */
  public List<Revision> newestFirst() {
    List<Revision> ordered = new ArrayList<>();
    Lineage rest = new Lineage(byId.values());
    while (!rest.byId.isEmpty()) {
      ordered.addAll(rest.heads());
      rest.headIds().forEach(rest.byId::remove);
    }
    return ordered;
  }
}

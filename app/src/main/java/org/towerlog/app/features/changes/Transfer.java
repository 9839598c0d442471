package org.towerlog.app.features.changes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towerlog.store.Address;
import org.towerlog.store.Edit;
import org.towerlog.store.State;
import org.towerlog.store.tower.CountTimes;

/**
 * Records on their way to other addresses. All leave before any arrives, so one may take the place
 * that another gives up. Nothing that stands is overwritten: other values become a conflict.
 */
final class Transfer {
  private final Edit edit;
  private final Map<Address, List<State>> leaving = new LinkedHashMap<>();
  private final Map<Address, List<State>> arriving = new LinkedHashMap<>();

  Transfer(Edit edit) {
    this.edit = edit;
  }

  /**
   * @param left what its old address will say
   * @param moved what its new address will say
   */
  void add(Address from, List<State> left, Address to, List<State> moved) {
    leaving.put(from, left);
    arriving.put(to, moved);
  }

  /** The new addresses at which other values stand. */
  List<Address> clashes() {
    return arriving.entrySet().stream()
        .filter(one -> !RecordWords.isTimes(one.getKey()))
        .filter(one -> !standing(one.getKey()).isEmpty())
        .filter(one -> together(one.getKey()).size() > standing(one.getKey()).size())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Leaves a new address as it stands. What was to go there stays in its old history. */
  void yieldAt(Address to) {
    arriving.remove(to);
  }

  boolean isEmpty() {
    return arriving.isEmpty();
  }

  void write() {
    Map<Address, List<State>> plan = new LinkedHashMap<>(leaving);
    Set<Address> timesKept = new HashSet<>();
    for (Address to : arriving.keySet()) {
      Address times = new Address(to.site(), CountTimes.KIND.name(), to.key());
      if (RecordWords.isCount(to) && !standing(to).isEmpty()) {
        timesKept.add(times);
      } else if (RecordWords.isCount(to) && !standing(times).isEmpty()) {
        // They were a deleted count's.
        plan.put(times, List.of(standing(times).get(0).absent()));
      }
    }
    arriving.forEach(
        (to, moved) -> {
          if (RecordWords.isTimes(to)) {
            if (!timesKept.contains(to)) {
              plan.put(to, moved);
            }
          } else {
            plan.put(to, together(to));
          }
        });
    plan.forEach(edit::write);
  }

  /** What stands at an address and is not about to leave it. */
  private List<State> standing(Address record) {
    List<State> states = leaving.containsKey(record) ? List.of() : edit.history(record).states();
    return states.isEmpty() || states.get(0).body() == null ? List.of() : states;
  }

  private List<State> together(Address to) {
    List<State> all = new ArrayList<>(standing(to));
    for (State state : arriving.getOrDefault(to, List.of())) {
      if (all.stream().noneMatch(state::sameValues)) {
        all.add(state);
      }
    }
    return all;
  }
}

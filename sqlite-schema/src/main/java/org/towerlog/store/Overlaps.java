package org.towerlog.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a change met the records of earlier ones. A file that replaces a wrong one agrees with it by
 * chance in many hours. Unless those are written again, undoing the wrong one would remove them.
 */
final class Overlaps {
  /** Fewer are a file's own corrections, rather than another file. */
  private static final int FEWEST_REPLACED = 12;

  private static final int MOST_EQUAL_FOR_EACH_REPLACED = 4;

  private final Map<String, Integer> replaced = new HashMap<>();
  private final Map<String, List<Revision>> equal = new HashMap<>();

  void note(Lineage lineage, boolean same) {
    Revision standing = lineage.current();
    ChangeName earlier = standing == null ? null : ChangeName.of(standing);
    if (standing == null || earlier == null || standing.body() == null || lineage.inConflict()) {
      return;
    }
    if (same) {
      equal.computeIfAbsent(earlier.id(), id -> new ArrayList<>()).add(standing);
    } else {
      replaced.merge(earlier.id(), 1, Integer::sum);
    }
  }

  /** The revisions that were found equal, of the changes that were largely replaced. */
  List<Revision> equalByChance() {
    List<Revision> found = new ArrayList<>();
    equal.forEach(
        (change, revisions) -> {
          int others = replaced.getOrDefault(change, 0);
          if (others >= FEWEST_REPLACED
              && revisions.size() <= MOST_EQUAL_FOR_EACH_REPLACED * others) {
            found.addAll(revisions);
          }
        });
    return found;
  }
}

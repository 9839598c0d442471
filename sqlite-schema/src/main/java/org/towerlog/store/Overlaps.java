package org.towerlog.store;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * How a change met the records of earlier ones. A file that replaces a wrong one agrees with it by
 * chance in many hours. Unless those are written again, undoing the wrong one would remove them.
 */
final class Overlaps {
  /** Fewer are a file's own corrections, rather than another file. */
  private static final int FEWEST_REPLACED = 12;

  private static final int MOST_EQUAL_FOR_EACH_REPLACED = 4;

  private record Group(String change, String site, String kind) {}

  private final Map<String, Integer> replaced = new HashMap<>();
  private final Map<String, Integer> same = new HashMap<>();

  /** The keys are kept as one text, as a file that is imported again may have a great many. */
  private final Map<Group, StringBuilder> equalKeys = new HashMap<>();

  void note(Lineage lineage, boolean equal) {
    Revision standing = lineage.current();
    ChangeName earlier = standing == null ? null : ChangeName.of(standing);
    if (standing == null || earlier == null || standing.body() == null || lineage.inConflict()) {
      return;
    }
    if (equal) {
      Address record = standing.address();
      same.merge(earlier.id(), 1, Integer::sum);
      equalKeys
          .computeIfAbsent(
              new Group(earlier.id(), record.site(), record.kind()), group -> new StringBuilder())
          .append(record.key())
          .append('\0');
    } else {
      replaced.merge(earlier.id(), 1, Integer::sum);
    }
  }

  /**
   * Hands over the revisions that were found equal, and still stand, of changes largely replaced.
   */
  void eachEqualByChance(Revisions revisions, Consumer<Revision> action) {
    equalKeys.forEach(
        (group, keys) -> {
          int others = replaced.getOrDefault(group.change(), 0);
          if (others < FEWEST_REPLACED
              || same.getOrDefault(group.change(), 0) > MOST_EQUAL_FOR_EACH_REPLACED * others) {
            return;
          }
          for (String key : keys.substring(0, keys.length() - 1).split("\0", -1)) {
            Revision standing =
                revisions.of(new Address(group.site(), group.kind(), key)).current();
            ChangeName by = standing == null ? null : ChangeName.of(standing);
            if (standing != null && by != null && by.id().equals(group.change())) {
              action.accept(standing);
            }
          }
        });
  }
}

package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.tower.Count;

/**
 * The stored counts of the days that one import has looked at. Each of a file's seasons is held
 * against the first days of every other, which would otherwise be read again each time.
 */
final class StoredDays {
  /** A few megabytes. */
  private static final int MOST_DAYS = 400;

  private record Day(String site, LocalDate date) {}

  private final Records stored;
  private final Map<Day, List<Stored<Count>>> kept = new HashMap<>();

  StoredDays(Records stored) {
    this.stored = stored;
  }

  List<Stored<Count>> between(String site, LocalDate first, LocalDate last) {
    List<Stored<Count>> counts = new ArrayList<>();
    for (LocalDate date = first; !date.isAfter(last); date = date.plusDays(1)) {
      Day day = new Day(site, date);
      List<Stored<Count>> its = kept.get(day);
      if (its == null) {
        its = stored.between(Count.KIND, site, date, date);
        if (!its.isEmpty() && kept.size() < MOST_DAYS) {
          kept.put(day, its);
        }
      }
      counts.addAll(its);
    }
    return counts;
  }

  /** For days that the import is about to write. */
  void forget(String site, List<Count> counts) {
    counts.forEach(count -> kept.remove(new Day(site, count.date())));
  }
}

package org.towerlog.store;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The records that one query looked among, whether or not it found any.
 *
 * @param site empty for every site
 * @param kind empty for every kind
 * @param first the first period, or empty from the beginning
 * @param last the last period, or empty to the end
 */
public record Slice(String site, String kind, String first, String last) {
  static Slice of(String site) {
    return new Slice(site, "", "", "");
  }

  static Slice of(Kind<?> kind, String site) {
    return new Slice(site, kind.name(), "", "");
  }

  static Slice of(Kind<?> kind, String site, Object first, Object last) {
    return new Slice(site, kind.name(), first.toString(), last.toString());
  }

  /** Whether it overlaps the records of one kind and period at its own site. */
  boolean holds(String otherKind, String period) {
    return (kind.isEmpty() || kind.equals(otherKind))
        && period.compareTo(first) >= 0
        && (last.isEmpty() || period.compareTo(last) <= 0);
  }

  /** A hash of which revisions count here. It is the same in any store that holds the same. */
  String edition(Sql sql) {
    Map<String, String> tests = new LinkedHashMap<>();
    tests.put("site = ?", site);
    tests.put("kind = ?", kind);
    tests.put("period >= ?", first);
    tests.put("period <= ?", last);
    tests.values().removeIf(String::isEmpty);
    String where = tests.isEmpty() ? "" : " WHERE " + String.join(" AND ", tests.keySet());
    List<String> versions =
        sql.list(
            "SELECT version FROM head" + where, row -> row.getString(1), tests.values().toArray());
    Collections.sort(versions);
    return Fingerprint.of(16, versions);
  }
}

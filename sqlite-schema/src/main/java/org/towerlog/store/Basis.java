package org.towerlog.store;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a computation rests on, as the store noted it while the computation ran. See {@link
 * Store#watch}.
 *
 * @param since how many revisions had arrived when it began
 * @param from the first instant at which the clock would have told it the same, in epoch seconds
 * @param until the first instant after that at which it would not. Equal to {@code from} when
 *     something was read whose changes the store cannot follow, so that the basis never holds.
 */
public record Basis(long since, Set<Slice> slices, long from, long until) {
  public Basis {
    slices = Set.copyOf(slices);
  }

  /** The same with whole sites for slices. It lapses sooner, but is short enough to store. */
  public Basis bySite() {
    return new Basis(
        since,
        slices.stream().map(slice -> Slice.of(slice.site())).collect(Collectors.toSet()),
        from,
        until);
  }

  boolean holdsAt(Instant now) {
    return from <= now.getEpochSecond() && now.getEpochSecond() < until;
  }

  /** Whether a revision that arrived later touches it. A record may have changed its period. */
  boolean touched(Sql sql) {
    String query =
        """
        SELECT DISTINCT o.kind, o.period FROM revision n JOIN revision o
          ON o.site = n.site AND o.kind = n.kind AND o.record_key = n.record_key
        WHERE n.seq > ?""";
    Map<String, List<Slice>> bySite = slices.stream().collect(Collectors.groupingBy(Slice::site));
    for (Map.Entry<String, List<Slice>> site : bySite.entrySet()) {
      Sql.RowReader<Boolean> inside =
          row -> {
            String kind = row.getString(1);
            String period = row.getString(2);
            return site.getValue().stream().anyMatch(slice -> slice.holds(kind, period));
          };
      List<Boolean> changes =
          site.getKey().isEmpty()
              ? sql.list(query, inside, since)
              : sql.list(query + " AND n.site = ?", inside, since, site.getKey());
      if (changes.contains(true)) {
        return true;
      }
    }
    return false;
  }

  String edition(Sql sql) {
    return Fingerprint.of(
        16, slices.stream().map(slice -> slice + slice.edition(sql)).sorted().toList());
  }

  static long latest(Sql sql) {
    return sql.first("SELECT coalesce(max(seq), 0) FROM revision", row -> row.getLong(1))
        .orElseThrow();
  }
}

package org.towerlog.sync;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towerlog.store.SetAside;
import org.towerlog.store.Sql;
import org.towerlog.store.site.Site;

/**
 * What a store holds, inside one transaction. Every query walks one site's part of an index, so its
 * cost does not grow with the other sites, and there is no stored digest to go stale.
 */
final class Holdings {
  private static final int PAGE = 100;
  private static final String RANGE =
      " FROM revision WHERE site = ? AND (period, id) %s (?, ?) AND (period, id) < (?, ?)";
  private static final String FROM_START = RANGE.formatted(">=");
  private static final String RESUMED = RANGE.formatted(">");

  private final Sql sql;

  Holdings(Sql sql) {
    this.sql = sql;
  }

  /** The sites that have any revision and are not set aside, by one step in the index for each. */
  List<String> sites() {
    List<String> sites = new ArrayList<>();
    String next = "SELECT site FROM revision WHERE site > ? ORDER BY site LIMIT 1";
    Optional<String> site = sql.first(next, row -> row.getString(1), "");
    while (site.isPresent()) {
      sites.add(site.get());
      site = sql.first(next, row -> row.getString(1), site.get());
    }
    sites.removeAll(SetAside.sites(sql));
    return sites;
  }

  /** Whether the site's settings are deleted, as when it has been merged into another. */
  boolean isRetired(String site) {
    String query =
        "SELECT 1 FROM head h JOIN revision r ON r.id = h.revision_id WHERE h.site = ? AND h.kind = ? AND r.body IS NULL";
    return sql.first(query, row -> true, site, Site.KIND.name()).isPresent();
  }

  /** Whether the site has anything but its set-up, which belongs to no date or year. */
  boolean hasData(String site) {
    String query = "SELECT 1 FROM revision WHERE site = ? AND period > '' LIMIT 1";
    return sql.first(query, row -> true, site).isPresent();
  }

  boolean holds(String id) {
    return sql.first("SELECT 1 FROM revision WHERE id = ?", row -> true, id).isPresent();
  }

  /** The place of the site's newest revision in this store's order of arrival. */
  long newest(String site) {
    String query = "SELECT coalesce(max(seq), 0) FROM revision WHERE site = ?";
    return sql.first(query, row -> row.getLong(1), site).orElseThrow();
  }

  long countAfter(String site, long seq) {
    String query = "SELECT count(*) FROM revision WHERE site = ? AND seq > ?";
    return sql.first(query, row -> row.getLong(1), site, seq).orElseThrow();
  }

  /** Each of the first revisions to arrive after a place in the order, as a span of its own. */
  List<Span> arrivedAfter(String site, long seq, int most) {
    return sql.list(
        "SELECT period, id FROM revision WHERE site = ? AND seq > ? ORDER BY seq LIMIT ?",
        row -> Span.whole(new Branch(site, path(row))),
        site,
        seq,
        most);
  }

  Digest digest(Branch branch) {
    return children(branch, branch.prefix().length()).getOrDefault(branch.prefix(), Digest.EMPTY);
  }

  /** The digests of the branch's parts, by their prefixes of the given length. */
  SortedMap<String, Digest> children(Branch branch, int length) {
    SortedMap<String, Digest> children = new TreeMap<>();
    sql.each(
        "SELECT period, id" + FROM_START,
        Holdings::path,
        path -> children.merge(path.substring(0, length), Digest.of(Branch.id(path)), Digest::plus),
        bounds(branch, branch.prefix()));
    return children;
  }

  /** Fills a batch from the spans, in order. It holds one revision even if that overfills it. */
  Batch batch(Collection<Span> spans, int bytes) {
    List<Parcel> parcels = new ArrayList<>();
    int room = bytes;
    int finished = 0;
    for (Span span : spans) {
      String after = span.after();
      List<Parcel> page;
      do {
        page = page(span.branch(), after);
        for (Parcel parcel : page) {
          room -= parcel.size();
          if ((room < 0 && !parcels.isEmpty()) || parcels.size() == SyncLimits.ITEMS) {
            return new Batch(parcels, finished, after);
          }
          parcels.add(parcel);
          after = parcel.path();
        }
      } while (page.size() == PAGE);
      finished++;
    }
    return new Batch(parcels, finished, "");
  }

  private List<Parcel> page(Branch branch, String after) {
    String range = after.isEmpty() ? FROM_START : RESUMED;
    return sql.list(
        "SELECT " + Parcel.COLUMNS + range + " ORDER BY period, id LIMIT " + PAGE,
        Parcel::read,
        bounds(branch, after.isEmpty() ? branch.prefix() : after));
  }

  private static Object[] bounds(Branch branch, String from) {
    return new Object[] {
      branch.site(), Branch.period(from), Branch.id(from), branch.lastPeriod(), branch.lastId()
    };
  }

  private static String path(ResultSet row) throws SQLException {
    return Branch.path(row.getString(1), row.getString(2));
  }
}

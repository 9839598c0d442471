package org.towerlog.store;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The current state of the records, in order of key. Deleted records are left out. */
public abstract sealed class Records permits Store, Edit {
  private static final String CURRENT =
      "SELECT site, body, version, imported, in_conflict FROM current_record WHERE kind = ? ";

  Records() {}

  abstract <T> T read(Function<Sql, T> work);

  public <T extends Entry> Optional<Stored<T>> find(Kind<T> kind, String site, String key) {
    return select(kind, "AND site = ? AND record_key = ?", site, key).stream().findFirst();
  }

  public <T extends Entry> List<Stored<T>> all(Kind<T> kind, String site) {
    return select(kind, "AND site = ? ORDER BY record_key", site);
  }

  /** The records whose period is a date from the first to the last. */
  public <T extends Entry> List<Stored<T>> between(
      Kind<T> kind, String site, LocalDate first, LocalDate last) {
    return select(
        kind,
        "AND site = ? AND period BETWEEN ? AND ? ORDER BY period, record_key",
        site,
        first.toString(),
        last.toString());
  }

  /** The records of exactly this period. */
  public <T extends Entry> List<Stored<T>> in(Kind<T> kind, String site, String period) {
    return select(kind, "AND site = ? AND period = ? ORDER BY record_key", site, period);
  }

  public <T extends Entry> List<Stored<T>> atEverySite(Kind<T> kind) {
    return select(kind, "ORDER BY site, record_key");
  }

  /** The periods that hold a record of the kind, in order, without reading the records. */
  public List<String> periods(Kind<?> kind, String site) {
    String query =
        "SELECT DISTINCT period FROM current_record WHERE kind = ? AND site = ? ORDER BY period";
    return read(sql -> sql.list(query, row -> row.getString(1), kind.name(), site));
  }

  /** The first date from the given one on that has a record of a kind whose periods are dates. */
  public Optional<LocalDate> firstDate(Kind<?> kind, String site, LocalDate from) {
    String query =
        "SELECT period FROM current_record WHERE kind = ? AND site = ? AND period >= ? ORDER BY period LIMIT 1";
    return read(sql ->
            sql.first(query, row -> row.getString(1), kind.name(), site, from.toString()))
        .map(LocalDate::parse);
  }

  /** A hash of the current values of a period's records of these kinds. */
  public String fingerprint(List<Kind<?>> kinds, String site, String period) {
    String query =
        "SELECT in_conflict, body FROM current_record WHERE kind = ? AND site = ? AND period = ?";
    Sql.RowReader<String> state = row -> row.getInt(1) + row.getString(2);
    return Fingerprint.of(
        16,
        read(
            sql ->
                kinds.stream()
                    .flatMap(kind -> sql.list(query, state, kind.name(), site, period).stream())
                    .sorted()
                    .toList()));
  }

  /**
   * A hash that changes whenever one of the site's records of these kinds does. Unlike a stamp it
   * cannot repeat after a restore, so it can name something that is kept on disk.
   */
  public String edition(List<Kind<?>> kinds, String site) {
    String query = "SELECT revision_id FROM head WHERE site = ? AND kind = ? ORDER BY record_key";
    return Fingerprint.of(
        16,
        read(
            sql ->
                kinds.stream()
                    .flatMap(
                        kind ->
                            sql.list(query, row -> row.getString(1), site, kind.name()).stream())
                    .toList()));
  }

  /** The dates from the first to the last that have a record of the kind. */
  public List<LocalDate> dates(Kind<?> kind, String site, LocalDate first, LocalDate last) {
    String query =
        "SELECT DISTINCT period FROM current_record WHERE kind = ? AND site = ? AND period BETWEEN ? AND ?";
    return read(
        sql ->
            sql.list(
                query,
                row -> LocalDate.parse(row.getString(1)),
                kind.name(),
                site,
                first.toString(),
                last.toString()));
  }

  public Lineage history(Address record) {
    return read(sql -> new Revisions(sql).of(record));
  }

  /** The site's records, of any kind, that were given different values on different devices. */
  public List<Address> conflicts(String site) {
    String query = "SELECT kind, record_key FROM head WHERE site = ? AND in_conflict = 1";
    return read(
        sql ->
            sql.list(
                query + " ORDER BY period, kind, record_key",
                row -> new Address(site, row.getString(1), row.getString(2)),
                site));
  }

  /** A number that grows whenever a record of the site changes, by whatever process. */
  public long stamp(String site) {
    return latest("site = ?", site);
  }

  /** A number that grows whenever one of the site's records of this kind changes. */
  public long stamp(Kind<?> kind, String site) {
    return latest("site = ? AND kind = ?", site, kind.name());
  }

  /** A number that grows whenever one of the site's records of these dates changes. */
  public long stamp(String site, LocalDate first, LocalDate last) {
    return latest("site = ? AND period BETWEEN ? AND ?", site, first.toString(), last.toString());
  }

  private long latest(String where, Object... values) {
    String query = "SELECT coalesce(max(seq), 0) FROM revision WHERE " + where;
    return read(sql -> sql.first(query, row -> row.getLong(1), values)).orElseThrow();
  }

  private <T extends Entry> List<Stored<T>> select(Kind<T> kind, String rest, String... values) {
    Object[] bound = Stream.concat(Stream.of(kind.name()), Stream.of(values)).toArray();
    Sql.RowReader<Stored<T>> reader =
        row ->
            new Stored<>(
                row.getString(1),
                kind.decode(row.getString(2)),
                row.getString(3),
                row.getInt(4) == 1,
                row.getInt(5) == 1);
    return read(sql -> sql.list(CURRENT + rest, reader, bound));
  }
}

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

  /** Periods come from an index, and one record that is not deleted is enough to show for each. */
  private static final String PERIODS =
      """
      SELECT period FROM (SELECT DISTINCT kind, site, period FROM head
        WHERE kind = ? AND site = ? %s) AS p
      WHERE EXISTS (SELECT 1 FROM current_record c
        WHERE c.kind = p.kind AND c.site = p.site AND c.period = p.period)
      ORDER BY period
      """;

  Records() {}

  abstract <T> T read(Function<Sql, T> work);

  public <T extends Entry> Optional<Stored<T>> find(Kind<T> kind, String site, String key) {
    Notes.read(Slice.of(kind, site));
    return select(kind, "AND site = ? AND record_key = ?", site, key).stream().findFirst();
  }

  public <T extends Entry> List<Stored<T>> all(Kind<T> kind, String site) {
    Notes.read(Slice.of(kind, site));
    return select(kind, "AND site = ? ORDER BY record_key", site);
  }

  /** The records whose period is a date from the first to the last. */
  public <T extends Entry> List<Stored<T>> between(
      Kind<T> kind, String site, LocalDate first, LocalDate last) {
    Notes.read(Slice.of(kind, site, first, last));
    return select(
        kind,
        "AND site = ? AND period BETWEEN ? AND ? ORDER BY period, record_key",
        site,
        first.toString(),
        last.toString());
  }

  /** The records of exactly this period. */
  public <T extends Entry> List<Stored<T>> in(Kind<T> kind, String site, String period) {
    Notes.read(Slice.of(kind, site, period, period));
    return select(kind, "AND site = ? AND period = ? ORDER BY record_key", site, period);
  }

  public <T extends Entry> List<Stored<T>> atEverySite(Kind<T> kind) {
    Notes.read(Slice.of(kind, ""));
    return select(kind, "ORDER BY site, record_key");
  }

  /** The periods that hold a record of the kind, in order, without reading the records. */
  public List<String> periods(Kind<?> kind, String site) {
    Notes.read(Slice.of(kind, site));
    return read(sql -> sql.list(PERIODS.formatted(""), row -> row.getString(1), kind.name(), site));
  }

  /** The first date from the given one on that has a record of a kind whose periods are dates. */
  public Optional<LocalDate> firstDate(Kind<?> kind, String site, LocalDate from) {
    String query =
        "SELECT period FROM current_record WHERE kind = ? AND site = ? AND period >= ? ORDER BY period LIMIT 1";
    Optional<String> found =
        read(sql -> sql.first(query, row -> row.getString(1), kind.name(), site, from.toString()));
    Notes.read(Slice.of(kind, site, from, found.orElse("")));
    return found.map(LocalDate::parse);
  }

  /** A hash of the current values of a period's records of these kinds. */
  public String fingerprint(List<Kind<?>> kinds, String site, String period) {
    kinds.forEach(kind -> Notes.read(Slice.of(kind, site, period, period)));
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
    kinds.forEach(kind -> Notes.read(Slice.of(kind, site)));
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
    Notes.read(Slice.of(kind, site, first, last));
    String query = PERIODS.formatted("AND period BETWEEN ? AND ?");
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
    Notes.read(new Slice(record.site(), record.kind(), "", ""));
    return read(sql -> new Revisions(sql).of(record));
  }

  /** The site's records, of any kind, that were given different values on different devices. */
  public List<Address> conflicts(String site) {
    Notes.read(Slice.of(site));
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
    Notes.read(Slice.of(site));
    return latest("site = ?", site);
  }

  /** A number that grows whenever one of the site's records of this kind changes. */
  public long stamp(Kind<?> kind, String site) {
    Notes.read(Slice.of(kind, site));
    return latest("site = ? AND kind = ?", site, kind.name());
  }

  /** A number that grows whenever one of the site's records of these dates changes. */
  public long stamp(String site, LocalDate first, LocalDate last) {
    Notes.read(new Slice(site, "", first.toString(), last.toString()));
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
                Sql.text(row, "site"),
                kind.decode(Sql.text(row, "body")),
                Sql.text(row, "version"),
                row.getInt(4) == 1,
                row.getInt(5) == 1);
    return read(sql -> sql.list(CURRENT + rest, reader, bound));
  }
}

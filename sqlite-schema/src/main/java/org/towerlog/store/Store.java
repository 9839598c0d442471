package org.towerlog.store;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;

/** The records of one laptop or office. All changes go through {@link #edit}. */
public final class Store extends Records implements AutoCloseable {
  private final Database database;
  private final Clock clock;

  public Store(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /** Makes changes, all or none. They are on disk when this returns. */
  public <T> T edit(Author author, Function<Edit, T> changes) {
    return database.write(sql -> changes.apply(start(sql, author)));
  }

  /** Shows what {@link #edit} would return, and stores nothing. */
  public <T> T rehearse(Author author, Function<Edit, T> changes) {
    return database.rehearse(sql -> changes.apply(start(sql, author)));
  }

  /** This device's own settings, which are not records and do not sync. */
  public Settings settings() {
    return new Settings(database);
  }

  /** The name that this store writes into its revisions. */
  public String device() {
    return database.read(Settings::device);
  }

  /** The latest time that this device's clock gave to any of the last few changes. */
  public Optional<Instant> latestChange() {
    String query =
        "SELECT made_at FROM (SELECT made_at, device FROM revision ORDER BY seq DESC LIMIT 24) AS last WHERE device = ?";
    return read(
            sql -> sql.list(query, row -> Instant.parse(row.getString(1)), Settings.device(sql)))
        .stream()
        .max(Comparator.naturalOrder());
  }

  /** For the tables that hold something other than records. */
  public Database database() {
    return database;
  }

  private Edit start(Sql sql, Author author) {
    return new Edit(sql, author, clock.instant(), Settings.device(sql));
  }

  @Override
  <T> T read(Function<Sql, T> work) {
    return database.read(work);
  }

  @Override
  public void close() {
    database.close();
  }
}

package org.towerlog.store;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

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
    return database.write(sql -> start(sql, author).run(changes));
  }

  /** Shows what {@link #edit} would return, and stores nothing. */
  public <T> T rehearse(Author author, Function<Edit, T> changes) {
    return database.rehearse(sql -> start(sql, author).run(changes));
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

  /**
   * Runs the work, and notes every record that it looks for on this thread, through this store or
   * through values that {@link #confirm} passed.
   */
  public <T> Watched<T> watch(Supplier<T> work) {
    return Notes.watch(read(Basis::latest), work);
  }

  /**
   * The basis brought up to now, or empty if anything that it rests on has changed. If it holds, a
   * computation that is being watched now rests on it too.
   */
  public Optional<Basis> confirm(Basis basis) {
    if (!basis.holdsAt(clock.instant())) {
      return Optional.empty();
    }
    Optional<Basis> confirmed =
        read(
            sql -> {
              long latest = Basis.latest(sql);
              return latest < basis.since() || (latest > basis.since() && basis.touched(sql))
                  ? Optional.empty()
                  : Optional.of(new Basis(latest, basis.slices(), basis.from(), basis.until()));
            });
    confirmed.ifPresent(Notes::all);
    return confirmed;
  }

  /**
   * A hash of the records that the basis rests on, or empty if they have changed already. Unlike
   * the order of arrival it cannot repeat after a restore, so it may be kept outside the database.
   */
  public Optional<String> edition(Basis basis) {
    return read(sql -> basis.touched(sql) ? Optional.empty() : Optional.of(basis.edition(sql)));
  }

  /**
   * As {@link #confirm(Basis)}, for a basis that was kept outside the database with its edition.
   */
  public Optional<Basis> confirm(Basis basis, String edition) {
    return read(sql ->
            basis.edition(sql).equals(edition)
                ? Optional.of(Basis.latest(sql))
                : Optional.<Long>empty())
        .flatMap(latest -> confirm(new Basis(latest, basis.slices(), basis.from(), basis.until())));
  }

  /** Notes that what is being watched took something from the clock that holds only for a while. */
  public void holdsOnly(Instant from, Instant until) {
    Notes.during(from.getEpochSecond(), until.getEpochSecond());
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
    return database.readNoted(work);
  }

  @Override
  public void close() {
    database.close();
  }
}

package org.towerlog.store;

import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Transactions on one database, from any thread. Other processes may use it at the same time. */
public final class Database implements AutoCloseable {
  private static final int CONNECTIONS_KEPT = 4;

  /** More than a count takes, so that a trial cannot fit where a count does not. */
  private static final int TRIAL_BYTES = 64 << 10;

  private final Engine engine;
  private final Deque<Sql> idle = new ArrayDeque<>();
  private final ReentrantLock writer = new ReentrantLock(true);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable inPlace;
  private volatile boolean lastWriteFailed;
  private boolean closed;

  public Database(Engine engine) {
    this(engine, () -> {});
  }

  /** Takes a check that throws once the database is no longer where it was opened. */
  Database(Engine engine, Runnable inPlace) {
    this.engine = engine;
    this.inPlace = inPlace;
  }

  /** Runs the work on one unchanging state. Readers never wait for a writer. */
  public <T> T read(Function<Sql, T> work) {
    Notes.cannotFollow();
    return readNoted(work);
  }

  /** Reads for a caller that has noted what it looks at. */
  <T> T readNoted(Function<Sql, T> work) {
    return transaction(engine.beginRead(), work, "COMMIT");
  }

  /** Runs the work as the only writer. It is on disk when this returns, and undone if it throws. */
  public <T> T write(Function<Sql, T> work) {
    T result;
    try {
      requireInPlace();
      result = alone(work, "COMMIT");
      requireInPlace();
    } catch (StoreFailure e) {
      lastWriteFailed = true;
      throw e;
    }
    listeners.forEach(Runnable::run);
    return result;
  }

  /**
   * An open file can still be read and written after it has been moved or deleted, but nobody will
   * find it again. Every write asks this, and so must whatever else vouches for the records.
   *
   * @throws StoreFailure if the database is no longer where it was opened
   */
  public void requireInPlace() {
    inPlace.run();
  }

  /**
   * Shows that a write would be kept. It writes only if one has failed since it last did.
   *
   * @throws StoreFailure with the cause, if it would not
   */
  public void requireWritable() {
    requireInPlace();
    if (lastWriteFailed) {
      String clear = "DELETE FROM setting WHERE name = 'trial'";
      write(
          sql ->
              sql.update(clear)
                  + sql.update("INSERT INTO setting VALUES ('trial', ?)", " ".repeat(TRIAL_BYTES)));
      write(sql -> sql.update(clear));
      lastWriteFailed = false;
    }
  }

  /** Calls the listener after each write by this process. It must be quick, and must not throw. */
  public void afterWrite(Runnable listener) {
    listeners.add(listener);
  }

  /** Runs the work as {@link #write} does, then undoes it. */
  <T> T rehearse(Function<Sql, T> work) {
    return alone(work, "ROLLBACK");
  }

  private <T> T alone(Function<Sql, T> work, String end) {
    Notes.cannotFollow();
    if (writer.isHeldByCurrentThread()) {
      throw new IllegalStateException("A write cannot start inside another");
    }
    writer.lock();
    try {
      return transaction(engine.beginWrite(), work, end);
    } finally {
      writer.unlock();
    }
  }

  private <T> T transaction(List<String> begin, Function<Sql, T> work, String end) {
    Sql sql = begin(begin);
    boolean ended = false;
    try {
      T result = work.apply(sql);
      sql.update(end);
      ended = true;
      return result;
    } finally {
      if (!ended || !keep(sql)) {
        sql.close();
      }
    }
  }

  /** A kept connection may have died while it waited; then a new one is tried. */
  private Sql begin(List<String> statements) {
    Sql kept = kept();
    Sql sql = kept != null ? kept : connect();
    try {
      statements.forEach(sql::update);
      return sql;
    } catch (StoreFailure e) {
      sql.close();
      if (kept == null) {
        throw e;
      }
      dropIdle();
      return begin(statements);
    }
  }

  private Sql connect() {
    requireInPlace(); // Or SQLite would start an empty file in its place.
    try {
      return new Sql(engine.connector().connect(), engine.explain());
    } catch (SQLException e) {
      throw engine.explain().apply(e);
    }
  }

  private synchronized @Nullable Sql kept() {
    if (closed) {
      throw new StoreFailure("Towerlog is stopping, so nothing was saved.", null);
    }
    return idle.pollFirst();
  }

  private synchronized boolean keep(Sql sql) {
    return !closed && idle.size() < CONNECTIONS_KEPT && idle.offerFirst(sql);
  }

  private synchronized void dropIdle() {
    idle.forEach(Sql::close);
    idle.clear();
  }

  @Override
  public synchronized void close() {
    closed = true;
    dropIdle();
  }
}

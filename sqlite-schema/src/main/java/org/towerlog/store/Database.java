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

  private final Engine engine;
  private final Deque<Sql> idle = new ArrayDeque<>();
  private final ReentrantLock writer = new ReentrantLock(true);
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private boolean closed;

  public Database(Engine engine) {
    this.engine = engine;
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
    T result = alone(work, "COMMIT");
    listeners.forEach(Runnable::run);
    return result;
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

package org.towerlog.sync.office;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.towerlog.store.Database;
import org.towerlog.store.Sql;

/** Who signed in or failed to, and who changed what others may see and do. */
public final class AccessLog {
  /**
   * Anyone can fail to sign in, so only so many of those are kept. Nothing else is ever dropped.
   */
  private static final int FAILURES_KEPT = 100_000;

  private static final int PRUNE_EVERY = 1000;

  /** What can happen. The names are stored. */
  public enum Event {
    SIGNED_IN,
    SIGN_IN_FAILED,
    PERSON_ADDED,
    PERSON_REMOVED,
    ROLE_CHANGED,
    PASSWORD_CHANGED,
    TOKEN_MADE,
    TOKEN_CHANGED,
    TOKEN_REVOKED,
    SISTER_ALLOWED,
    SISTER_WITHDRAWN,
    MAIL_CHANGED,
    PUBLISHED,
    UNPUBLISHED;

    /** As in {@code sign-in-failed}. */
    public String code() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Event of(String code) {
      return valueOf(code.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
  }

  /**
   * One event.
   *
   * @param actor who did it, or the address from which someone signed in
   * @param subject the person, laptop or site that it was done to
   */
  public record Line(
      long number, Instant at, String actor, Event event, String subject, String detail) {}

  private final Database database;
  private final Clock clock;
  private final String actor;

  /** A log whose new lines bear the actor's name. */
  public AccessLog(Database database, Clock clock, String actor) {
    this.database = database;
    this.clock = clock;
    this.actor = actor;
  }

  /** For a program that does not say who is using it. */
  static AccessLog unnamed(Database database, Clock clock) {
    return new AccessLog(database, clock, "a program");
  }

  Database database() {
    return database;
  }

  Clock clock() {
    return clock;
  }

  public void add(Event event, String subject, String detail) {
    database.write(sql -> add(sql, event, subject, detail));
  }

  /** Adds a line in the transaction that makes the change, so that neither stands alone. */
  int add(Sql sql, Event event, String subject, String detail) {
    long number =
        sql.first("SELECT coalesce(max(seq), 0) + 1 FROM access_log", row -> row.getLong(1))
            .orElseThrow();
    if (number % PRUNE_EVERY == 0) {
      String failed = Event.SIGN_IN_FAILED.code();
      sql.update(
          "DELETE FROM access_log WHERE event = ? AND seq <= (SELECT seq FROM access_log WHERE event = ? ORDER BY seq DESC LIMIT 1 OFFSET ?)",
          failed,
          failed,
          FAILURES_KEPT);
    }
    return sql.update(
        "INSERT INTO access_log VALUES (?, ?, ?, ?, ?, ?)",
        number,
        clock.instant().toString(),
        actor,
        event.code(),
        subject,
        detail);
  }

  /** The newest lines whose number is below the given one, newest first. */
  public List<Line> before(long number, int most) {
    return database.read(
        sql ->
            sql.list(
                "SELECT seq, at, actor, event, subject, detail FROM access_log WHERE seq < ? ORDER BY seq DESC LIMIT ?",
                row ->
                    new Line(
                        row.getLong(1),
                        Instant.parse(row.getString(2)),
                        row.getString(3),
                        Event.of(row.getString(4)),
                        row.getString(5),
                        row.getString(6)),
                number,
                most));
  }
}

package org.towerlog.app.server.office.mail;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.mail.Delivery.State;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.Secrets;
import org.towerlog.store.Sql;

/**
 * The record of what has been mailed. A server claims a mail here, as the database's only writer,
 * before it sends it. So each goes at most once, however many servers there are and whenever one is
 * killed; and where that leaves a doubt, an admin is told and decides.
 */
final class Outbox {
  private static final Duration FIRST_RETRY = Duration.ofMinutes(2);
  private static final int DOUBLINGS = 5;

  /** A mail that has been on its way for longer was left by a server that stopped. */
  private static final Duration LONGEST_SEND = Duration.ofMinutes(10);

  private static final String SELECT =
      "SELECT id, at_ms, subject, state, tries, problem FROM mail ";

  /** A mail, as it stood at its last try. */
  record Mail(String id, Instant at, String subject, Delivery delivery, int tries) {}

  private final Database database;
  private final Clock clock;

  Outbox(Workspace workspace) {
    this.database = workspace.store().database();
    this.clock = workspace.clock();
  }

  /** Whether one of the topics has not been mailed, or is due another try. */
  boolean isDue(List<String> topics) {
    return database.read(sql -> isDue(sql, topics));
  }

  /** The id of a mail that the caller, and no one else, must now send; empty if none is due. */
  Optional<String> claim(List<String> topics, String subject) {
    return database.write(
        sql -> isDue(sql, topics) ? Optional.of(claim(sql, topics, subject)) : Optional.empty());
  }

  /** A mail that failed is taken up again, with whatever has been added to its topics. */
  private String claim(Sql sql, List<String> topics, String subject) {
    List<String> untold =
        topics.stream()
            .filter(topic -> about(sql, topic).filter(mail -> !failed(mail)).isEmpty())
            .toList();
    String id =
        untold.stream()
            .flatMap(topic -> about(sql, topic).map(Mail::id).stream())
            .findFirst()
            .orElseGet(Secrets::random);
    sql.update(
        """
    INSERT INTO mail VALUES (?, ?, ?, 'sending', 1, NULL) ON CONFLICT (id) DO UPDATE
    SET at_ms = excluded.at_ms, subject = excluded.subject, state = 'sending', tries = mail.tries + 1
    """,
        id,
        clock.millis(),
        subject);
    untold.forEach(
        topic ->
            sql.update(
                "INSERT INTO mail_topic VALUES (?, ?) ON CONFLICT (topic) DO UPDATE SET mail = excluded.mail",
                topic,
                id));
    return id;
  }

  void settle(String id, Delivery delivery) {
    database.write(
        sql ->
            sql.update(
                "UPDATE mail SET state = ?, problem = ? WHERE id = ?",
                delivery.state().code(),
                delivery.problem(),
                id));
  }

  /** Ends the wait of those that failed, as when the settings have been mended. */
  void retryFailed() {
    database.write(sql -> sql.update("UPDATE mail SET tries = 0 WHERE state = 'failed'"));
  }

  /** Takes an admin's word that a mail did not arrive. */
  void retry(String id) {
    database.write(
        sql ->
            sql.first(SELECT + "WHERE id = ?", this::read, id)
                .filter(mail -> failed(mail) || mail.delivery().state() == State.UNSURE)
                .map(
                    mail ->
                        sql.update(
                            "UPDATE mail SET state = 'failed', tries = 0, problem = ? WHERE id = ?",
                            mail.delivery().problem(),
                            id))
                .orElseThrow(() -> new Refused("That mail has been sent, or is on its way.")));
  }

  List<Mail> newest(int most) {
    return database.read(
        sql -> sql.list(SELECT + "ORDER BY at_ms DESC, subject LIMIT ?", this::read, most));
  }

  private boolean isDue(Sql sql, List<String> topics) {
    return topics.stream().anyMatch(topic -> about(sql, topic).map(this::mayRetry).orElse(true));
  }

  private boolean mayRetry(Mail mail) {
    Duration wait =
        mail.tries() == 0
            ? Duration.ZERO
            : FIRST_RETRY.multipliedBy(1L << Math.min(mail.tries() - 1, DOUBLINGS));
    return failed(mail) && age(mail.at()).compareTo(wait) >= 0;
  }

  private static boolean failed(Mail mail) {
    return mail.delivery().state() == State.FAILED;
  }

  private Optional<Mail> about(Sql sql, String topic) {
    return sql.first(
        SELECT + "JOIN mail_topic ON mail_topic.mail = id WHERE topic = ?", this::read, topic);
  }

  private Duration age(Instant at) {
    return Duration.between(at, clock.instant()).abs();
  }

  private Mail read(ResultSet row) throws SQLException {
    Instant at = Instant.ofEpochMilli(row.getLong(2));
    Delivery delivery =
        new Delivery(State.valueOf(row.getString(4).toUpperCase(Locale.ROOT)), row.getString(6));
    if (delivery.state() == State.SENDING && age(at).compareTo(LONGEST_SEND) > 0) {
      delivery =
          new Delivery(State.UNSURE, "The office's server stopped while it was sending this.");
    }
    return new Mail(row.getString(1), at, row.getString(3), delivery, row.getInt(5));
  }
}

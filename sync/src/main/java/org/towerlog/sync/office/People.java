package org.towerlog.sync.office;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Secrets;
import org.towerlog.store.Sql;
import org.towerlog.sync.office.AccessLog.Event;

/** The office's people and their sessions, kept in the database so that its servers share them. */
public final class People {
  public static final Duration SESSION = Duration.ofDays(14);
  public static final int SHORTEST_PASSWORD = 10;

  private static final int LONGEST_PASSWORD = 200;

  private final Database database;
  private final Clock clock;
  private final AccessLog log;

  public People(Database database, Clock clock) {
    this(AccessLog.unnamed(database, clock));
  }

  /** Those of the log's database. Each change is written to it. */
  public People(AccessLog log) {
    this.database = log.database();
    this.clock = log.clock();
    this.log = log;
  }

  /** What tells one person from another: the name, whatever its letter case. */
  public static String login(String name) {
    return Require.text("name", name, Require.NAME).toLowerCase(Locale.ROOT);
  }

  public void add(String name, Role role, String password) {
    String login = login(name);
    String hash = hash(password);
    String insert =
        "INSERT INTO person (login, name, role, password_hash) VALUES (?, ?, ?, ?)"
            + " ON CONFLICT DO NOTHING";
    database.write(
        sql -> {
          if (sql.update(insert, login, name.strip(), role.label(), hash) == 0) {
            throw new Refused("There is a person named " + name.strip() + " already.");
          }
          return log.add(sql, Event.PERSON_ADDED, name.strip(), role.label());
        });
  }

  /** Also signs the person out everywhere. */
  public void setPassword(String name, String password) {
    String hash = hash(password);
    change(
        name,
        (sql, person) -> {
          sql.update("DELETE FROM person_session WHERE login = ?", login(name));
          sql.update("UPDATE person SET password_hash = ? WHERE login = ?", hash, login(name));
          log.add(sql, Event.PASSWORD_CHANGED, person.name(), "");
        });
  }

  public void setRole(String name, Role role) {
    change(
        name,
        (sql, person) -> {
          if (person.role() != role) {
            sql.update("UPDATE person SET role = ? WHERE login = ?", role.label(), login(name));
            log.add(
                sql,
                Event.ROLE_CHANGED,
                person.name(),
                person.role().label() + " to " + role.label());
          }
        });
  }

  /** Their name stays on the changes that they made. */
  public void remove(String name) {
    change(
        name,
        (sql, person) -> {
          sql.update("DELETE FROM person WHERE login = ?", login(name));
          log.add(sql, Event.PERSON_REMOVED, person.name(), person.role().label());
        });
  }

  public List<Person> all() {
    return database.read(
        sql -> sql.list("SELECT name, role FROM person ORDER BY login", People::read));
  }

  /** Takes as long for an unknown name as for a wrong password. */
  public boolean hasPassword(String name, String password) {
    String query = "SELECT password_hash FROM person WHERE login = ?";
    String stored =
        database
            .read(sql -> sql.first(query, row -> row.getString(1), login(name)))
            .orElse(Secrets.NOBODY);
    return password.length() <= LONGEST_PASSWORD && Secrets.matches(password, stored);
  }

  /** Starts a session for someone whose password has been checked, and returns its secret. */
  public String startSession(String name) {
    String secret = Secrets.random();
    change(
        name,
        (sql, person) -> {
          sql.update("DELETE FROM person_session WHERE ends_ms < ?", clock.millis());
          sql.update(
              "INSERT INTO person_session (secret_hash, login, ends_ms) VALUES (?, ?, ?)",
              Secrets.hash(secret),
              login(name),
              clock.millis() + SESSION.toMillis());
          log.add(sql, Event.SIGNED_IN, person.name(), "");
        });
    return secret;
  }

  public Optional<Person> inSession(String secret) {
    String query =
        "SELECT name, role FROM person_session JOIN person USING (login)"
            + " WHERE secret_hash = ? AND ends_ms > ?";
    return database.read(
        sql -> sql.first(query, People::read, Secrets.hash(secret), clock.millis()));
  }

  public void endSession(String secret) {
    database.write(
        sql ->
            sql.update("DELETE FROM person_session WHERE secret_hash = ?", Secrets.hash(secret)));
  }

  private void change(String name, BiConsumer<Sql, Person> change) {
    String login = login(name);
    database.write(
        sql -> {
          boolean hadAdmin = hasAdmin(sql);
          change.accept(
              sql,
              sql.first("SELECT name, role FROM person WHERE login = ?", People::read, login)
                  .orElseThrow(() -> new Refused("There is no person named " + name + ".")));
          if (hadAdmin && !hasAdmin(sql)) {
            throw new Refused(name + " is the only admin. Make someone else an admin first.");
          }
          return login;
        });
  }

  private static boolean hasAdmin(Sql sql) {
    return sql.first("SELECT 1 FROM person WHERE role = 'admin'", row -> true).isPresent();
  }

  private static String hash(String password) {
    requireUsable(password);
    return Secrets.hashPassword(password);
  }

  public static void requireUsable(String password) {
    if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
      throw new Refused(
          "password",
          "must have from " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters.");
    }
  }

  private static Person read(ResultSet row) throws SQLException {
    return new Person(row.getString(1), Role.named(row.getString(2)));
  }
}

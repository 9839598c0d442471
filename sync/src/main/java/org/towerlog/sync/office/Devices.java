package org.towerlog.sync.office;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.Secrets;
import org.towerlog.store.Sql;
import org.towerlog.sync.office.AccessLog.Event;

/** The office's devices. A token is shown once, when it is made, and only its hash is kept. */
public final class Devices {
  private static final int MOST_SITES = 1000;
  private static final String SELECT =
      "SELECT name, sites, added_at, seen_at, revoked_at FROM device ";

  private final Database database;
  private final Clock clock;
  private final AccessLog log;

  public Devices(Database database, Clock clock) {
    this(AccessLog.unnamed(database, clock));
  }

  /** Those of the log's database. Each change is written to it. */
  public Devices(AccessLog log) {
    this.database = log.database();
    this.clock = log.clock();
    this.log = log;
  }

  /**
   * Adds a device, whose name may be that of a revoked one. The sites need not exist yet: the
   * device's first sync brings them.
   *
   * @return its token
   */
  public String add(String name, List<String> sites) {
    String device = Require.text("name", name, Require.NAME);
    String granted = join(sites);
    String token = Secrets.random();
    return database.write(
        sql -> {
          if (inUse(sql, device).isPresent()) {
            throw new Refused(
                "There is a device named " + device + " already. Revoke it, or use another name.");
          }
          sql.update(
              "INSERT INTO device (name, token_hash, sites, added_at) VALUES (?, ?, ?, ?)",
              device,
              Secrets.hash(token),
              granted,
              clock.instant().toString());
          log.add(sql, Event.TOKEN_MADE, device, granted);
          return token;
        });
  }

  /** Shuts the token out from its next request on. What the device has sent stays. */
  public void revoke(String name) {
    database.write(
        sql ->
            named(sql, name)
                .map(
                    device ->
                        set(sql, device, "revoked_at", clock.instant().toString())
                            + log.add(
                                sql, Event.TOKEN_REVOKED, device.name(), join(device.sites()))));
  }

  public void setSites(String name, List<String> sites) {
    String granted = join(sites);
    database.write(
        sql -> {
          Device device =
              named(sql, name)
                  .orElseThrow(
                      () ->
                          new Refused("The token of " + name + " is revoked. Make it a new one."));
          log.add(sql, Event.TOKEN_CHANGED, device.name(), join(device.sites()) + " to " + granted);
          return set(sql, device, "sites", granted);
        });
  }

  public void seen(Device device) {
    database.write(sql -> set(sql, device, "seen_at", clock.instant().toString()));
  }

  /** By name, and under one name the token in use before the revoked ones. */
  public List<Device> all() {
    return database.read(
        sql ->
            sql.list(
                SELECT + "ORDER BY name, revoked_at IS NOT NULL, added_at DESC", Devices::read));
  }

  /** The device that was given this token, even if it has been revoked since. */
  public Optional<Device> withToken(String token) {
    return database.read(
        sql -> sql.first(SELECT + "WHERE token_hash = ?", Devices::read, Secrets.hash(token)));
  }

  /** The token in use under a name that must be known; empty if all of that name are revoked. */
  private static Optional<Device> named(Sql sql, String name) {
    String device = Require.text("name", name, Require.NAME);
    if (sql.first(SELECT + "WHERE name = ?", Devices::read, device).isEmpty()) {
      throw new Refused("There is no device named " + device + ".");
    }
    return inUse(sql, device);
  }

  private static Optional<Device> inUse(Sql sql, String name) {
    return sql.first(SELECT + "WHERE name = ? AND revoked_at IS NULL", Devices::read, name);
  }

  private static int set(Sql sql, Device device, String column, String value) {
    return sql.update(
        "UPDATE device SET " + column + " = ? WHERE name = ? AND revoked_at IS NULL",
        value,
        device.name());
  }

  private static String join(List<String> sites) {
    if (sites.isEmpty() || sites.size() > MOST_SITES) {
      throw new Refused("sites", "must name from 1 to " + MOST_SITES + " sites.");
    }
    return sites.stream()
        .map(site -> Require.id("sites", site))
        .distinct()
        .sorted()
        .collect(Collectors.joining(","));
  }

  private static Device read(ResultSet row) throws SQLException {
    return new Device(
        row.getString(1),
        List.of(row.getString(2).split(",")),
        Instant.parse(row.getString(3)),
        instant(row.getString(4)),
        instant(row.getString(5)));
  }

  private static @Nullable Instant instant(@Nullable String text) {
    return text == null ? null : Instant.parse(text);
  }
}

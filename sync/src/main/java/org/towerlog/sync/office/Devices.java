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

/** The office's devices. A token is shown once, when it is made, and only its hash is kept. */
public final class Devices {
  private static final int MOST_SITES = 1000;
  private static final String SELECT =
      "SELECT name, sites, added_at, seen_at, revoked_at FROM device ";

  private final Database database;
  private final Clock clock;

  public Devices(Database database, Clock clock) {
    this.database = database;
    this.clock = clock;
  }

  /**
   * Adds a device, or gives a revoked one a new start. The sites need not exist yet: the device's
   * first sync brings them.
   *
   * @return its token
   */
  public String add(String name, List<String> sites) {
    String device = Require.text("name", name, Require.NAME);
    String granted = join(sites);
    String token = Secrets.random();
    return database.write(
        sql -> {
          sql.update("DELETE FROM device WHERE name = ? AND revoked_at IS NOT NULL", device);
          if (sql.first(SELECT + "WHERE name = ?", Devices::read, device).isPresent()) {
            throw new Refused(
                "There is a device named " + device + " already. Revoke it, or use another name.");
          }
          sql.update(
              "INSERT INTO device (name, token_hash, sites, added_at) VALUES (?, ?, ?, ?)",
              device,
              Secrets.hash(token),
              granted,
              clock.instant().toString());
          return token;
        });
  }

  /** Shuts the token out from its next request on. What the device has sent stays. */
  public void revoke(String name) {
    change(name, "revoked_at = coalesce(revoked_at, ?)", clock.instant().toString());
  }

  public void setSites(String name, List<String> sites) {
    change(name, "sites = ?", join(sites));
  }

  public void seen(Device device) {
    change(device.name(), "seen_at = ?", clock.instant().toString());
  }

  public List<Device> all() {
    return database.read(sql -> sql.list(SELECT + "ORDER BY name", Devices::read));
  }

  /** The device that was given this token, even if it has been revoked since. */
  public Optional<Device> withToken(String token) {
    return database.read(
        sql -> sql.first(SELECT + "WHERE token_hash = ?", Devices::read, Secrets.hash(token)));
  }

  private void change(String name, String assignment, String value) {
    String device = Require.text("name", name, Require.NAME);
    String statement = "UPDATE device SET " + assignment + " WHERE name = ?";
    if (database.write(sql -> sql.update(statement, value, device)) == 0) {
      throw new Refused("There is no device named " + device + ".");
    }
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

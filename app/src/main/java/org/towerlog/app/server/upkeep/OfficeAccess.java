package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.backup.Restored;

/**
 * Who may enter an office, as one database file has it. People and tokens are not records, so a
 * restore takes them back to the backup's, and no sync returns them.
 *
 * @param people each name, with its role and the hash of its password
 * @param devices each name whose token is not revoked, with the token's hash and its sites
 */
record OfficeAccess(Map<String, String> people, Map<String, String> devices) {
  private static final OfficeAccess NONE = new OfficeAccess(Map.of(), Map.of());

  /** A sentence for each way in which the restore changed who may enter. */
  static List<String> warnings(Restored done, Path database) {
    Path replaced = done.setAside();
    if (replaced == null) {
      return List.of();
    }
    OfficeAccess now = read(database).orElse(NONE);
    Optional<OfficeAccess> before = read(replaced);
    List<String> lines = new ArrayList<>();
    if (before.isPresent()) {
      compare("People", "password or role", before.get().people, now.people, lines);
      compare("Device tokens", "token or sites", before.get().devices, now.devices, lines);
    } else if (!now.equals(NONE)) {
      lines.add("People and device tokens could not be read from the replaced database.");
    }
    if (!lines.isEmpty()) {
      lines.add(
          "No sync mends these. Check 'towerlog office people' and 'towerlog office devices'.");
    }
    return lines;
  }

  private static void compare(
      String what,
      String details,
      Map<String, String> before,
      Map<String, String> now,
      List<String> lines) {
    Map<String, List<String>> changes = new LinkedHashMap<>();
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(now.keySet());
    for (String name : names) {
      if (!Objects.equals(before.get(name), now.get(name))) {
        String kept = before.containsKey(name) ? "With another " + details : "Let in again";
        changes
            .computeIfAbsent(
                now.containsKey(name) ? kept : "Now shut out", change -> new ArrayList<>())
            .add(name);
      }
    }
    if (!changes.isEmpty()) {
      lines.add(what + " differ from the replaced database.");
      changes.forEach(
          (change, who) -> lines.add("  " + change + ": " + String.join(", ", who) + "."));
    }
  }

  /** Reads a scratch copy, so that a damaged file stays exactly as it was set aside. */
  private static Optional<OfficeAccess> read(Path file) {
    try {
      Path scratch = Files.createTempDirectory(file.toAbsolutePath().getParent(), "reading");
      try {
        Path copy = Files.copy(file, scratch.resolve("copy.db"));
        Path log = file.resolveSibling(file.getFileName() + "-wal");
        if (Files.exists(log)) {
          Files.copy(log, scratch.resolve("copy.db-wal"));
        }
        return Optional.of(query(copy));
      } finally {
        for (String suffix : List.of("", "-wal", "-shm")) {
          Files.deleteIfExists(scratch.resolve("copy.db" + suffix));
        }
        Files.delete(scratch);
      }
    } catch (IOException | SQLException e) {
      return Optional.empty();
    }
  }

  private static OfficeAccess query(Path file) throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + new SqliteFile(file).uri());
        Statement sql = connection.createStatement()) {
      return new OfficeAccess(
          pairs(sql, "SELECT name, role || ' ' || password_hash FROM person"),
          pairs(
              sql, "SELECT name, token_hash || ' ' || sites FROM device WHERE revoked_at IS NULL"));
    }
  }

  private static Map<String, String> pairs(Statement sql, String query) throws SQLException {
    Map<String, String> pairs = new HashMap<>();
    try (ResultSet rows = sql.executeQuery(query)) {
      while (rows.next()) {
        pairs.put(String.valueOf(rows.getString(1)), rows.getString(2));
      }
    }
    return pairs;
  }
}

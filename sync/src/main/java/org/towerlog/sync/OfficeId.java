package org.towerlog.sync;

import java.util.Optional;
import org.towerlog.store.Database;
import org.towerlog.store.Sql;

/**
 * What tells one office from another. It stays the same when the office is restored, copied to
 * another computer or moved to PostgreSQL. It guards against mix-ups, and is no secret.
 */
public final class OfficeId {
  private static final String OWN = "office.id";
  private static final String KNOWN = "sync.office-id";

  private OfficeId() {}

  /** The id that this store goes by as an office. */
  public static String of(Database database) {
    return database.read(OfficeId::own);
  }

  static String own(Sql sql) {
    return setting(sql, OWN).orElseThrow();
  }

  /** The id of the office that this laptop's confirmations came from, once it is known. */
  static Optional<String> known(Sql sql) {
    return setting(sql, KNOWN);
  }

  static int remember(Sql sql, String id) {
    return sql.update(
        "INSERT INTO setting VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
        KNOWN,
        id);
  }

  private static Optional<String> setting(Sql sql, String name) {
    return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name);
  }
}

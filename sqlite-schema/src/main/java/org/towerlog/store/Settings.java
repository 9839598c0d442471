package org.towerlog.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named texts that belong to one device. */
public final class Settings {
  private final Database database;

  Settings(Database database) {
    this.database = database;
  }

  public Optional<String> get(String name) {
    return database.read(sql -> get(sql, name));
  }

  /** Sets the value, or removes it when it is null. */
  public void set(String name, @Nullable String value) {
    database.write(
        sql -> {
          sql.update("DELETE FROM setting WHERE name = ?", name);
          return value == null
              ? 0
              : sql.update("INSERT INTO setting (name, value) VALUES (?, ?)", name, value);
        });
  }

  static String device(Sql sql) {
    return get(sql, "device").orElseThrow();
  }

  static Optional<String> get(Sql sql, String name) {
    return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name);
  }
}

package org.towerlog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullDiskTest {
  @Test
  void afterAWriteFindsNoRoomTheDatabaseIsNotWritableUntilThereIsSome(@TempDir Path folder) {
    SqliteFile file = new SqliteFile(folder.resolve("towerlog.db"));
    file.open().close();
    AtomicBoolean full = new AtomicBoolean(true);
    Engine.Connector connector =
        () -> {
          Connection connection = file.connect();
          try (Statement statement = connection.createStatement()) {
            // SQLite takes a limit below the file's size for that size, and fails as on a full
            // disk.
            statement.execute("PRAGMA max_page_count = " + (full.get() ? 1 : 100_000));
          }
          return connection;
        };
    try (Database database =
        new Database(
            new Engine(connector, List.of("BEGIN"), List.of("BEGIN IMMEDIATE"), file::explain))) {
      Settings settings = new Settings(database);
      assertThatThrownBy(() -> settings.set("note", "x".repeat(60_000)))
          .hasMessageContaining("is full");
      assertThatThrownBy(database::requireWritable).hasMessageContaining("is full");

      full.set(false);
      database.requireWritable();
      assertThat(settings.get("trial")).isEmpty();
    }
  }
}

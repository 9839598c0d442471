package org.towerlog.store.backup;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.towerlog.store.Author;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.Store;
import org.towerlog.store.site.CrewMember;

/** A store's file for a test, opened for each step so that it can be damaged in between. */
record Logbook(SqliteFile file) {
  static final Author CREW = Author.typed("AB", null);

  Logbook(Path folder) {
    this(new SqliteFile(folder.resolve("towerlog.db")));
  }

  Logbook add(String... names) {
    try (Store store = open()) {
      store.edit(
          CREW,
          edit ->
              Stream.of(names)
                  .map(name -> edit.put(CrewMember.KIND, "salcha", new CrewMember(name)))
                  .toList());
    }
    return this;
  }

  List<String> names() {
    try (Store store = open()) {
      return store.all(CrewMember.KIND, "salcha").stream().map(m -> m.value().name()).toList();
    }
  }

  Audit audit() {
    try (Store store = open()) {
      return Audit.of(store.database());
    }
  }

  /** Changes the file as only a fault or a meddler could. */
  void tamper(String... statements) throws SQLException {
    try (Connection connection = new Copy(file.path()).connect();
        Statement statement = connection.createStatement()) {
      statement.execute("DROP TRIGGER IF EXISTS revision_is_never_changed");
      statement.execute("DROP TRIGGER IF EXISTS revision_is_never_removed");
      for (String each : statements) {
        statement.execute(each);
      }
    }
  }

  Store open() {
    return new Store(file.open(), Clock.systemUTC());
  }
}

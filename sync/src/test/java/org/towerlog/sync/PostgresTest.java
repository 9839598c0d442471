package org.towerlog.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.store.Author;
import org.towerlog.store.Store;
import org.towerlog.store.tower.Count;
import org.towerlog.sync.office.Postgres;
import org.towerlog.testing.PostgresServer;

class PostgresTest {
  private static EmbeddedPostgres server;
  private static int databases;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    server = PostgresServer.start();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  private static String emptyDatabase() throws SQLException {
    String name = "office" + ++databases;
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
    }
    return server.getJdbcUrl("postgres", name);
  }

  private static Node office(String url) {
    return new Node(new Postgres(url).open(), Clock.systemUTC(), Node.KINDS);
  }

  @Test
  void serversThatStartAtOnceOnAnEmptyDatabaseShareOneStore() throws Exception {
    String url = emptyDatabase();
    CompletableFuture<Node> starting = CompletableFuture.supplyAsync(() -> office(url));
    try (Node one = office(url);
        Node other = starting.get();
        Node laptop = new Node(folder, "laptop").addSite("salcha", "Sałcha 🐟")) {
      laptop.countHours("salcha", 0, 300).plant("later", "Z-a", "2024", "{\"b\": 1.50, \"a\": 2}");
      Iterator<Node> servers = Stream.iterate(one, last -> last == one ? other : one).iterator();

      laptop.sync(request -> servers.next().linkFor("salcha").exchange(request));

      assertThat(one.heads()).hasSize(302).isEqualTo(laptop.heads());
      try (Node rebuilt = new Node(folder, "rebuilt")) {
        assertThat(rebuilt.sync(other.linkFor("salcha")).problems()).isEmpty();
        assertThat(rebuilt.ids()).isEqualTo(laptop.ids());
      }
    }
  }

  @Test
  void itHasEveryTableAndViewThatSqliteHasWithTheSameColumns() throws SQLException {
    try (Node office = office(emptyDatabase());
        Node laptop = new Node(folder, "laptop")) {
      assertThat(
              office.column(
                  "SELECT table_name || '.' || column_name FROM information_schema.columns"
                      + " WHERE table_schema = 'public'"))
          .containsAll(
              laptop.column(
                  "SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c"
                      + " WHERE t.type IN ('table', 'view') AND t.name NOT LIKE 'sqlite%'"));
    }
  }

  @Test
  void bothDatabasesListADayUntilItsLastCountIsDeleted() throws SQLException {
    try (Node office = office(emptyDatabase());
        Node laptop = new Node(folder, "laptop")) {
      for (Node node : List.of(office, laptop)) {
        Store store = node.countHours("salcha", 0, 73).countHours("chena", 0, 120).store;
        // The first day keeps 23 counts, the second none, and the fourth its only one.
        store.edit(
            Author.typed("AB", "Not counted"),
            edit ->
                edit.all(Count.KIND, "salcha").stream()
                    .filter(
                        count ->
                            count.value().equals(Node.count(0, 0))
                                || count.value().date().equals(Node.START.plusDays(1)))
                    .map(count -> edit.delete(Count.KIND, count))
                    .toList());

        assertThat(store.all(Count.KIND, "salcha")).hasSize(48);
        assertThat(store.periods(Count.KIND, "salcha"))
            .containsExactly("2024-06-25", "2024-06-27", "2024-06-28");
        assertThat(store.dates(Count.KIND, "salcha", Node.START, Node.START.plusDays(2)))
            .containsExactly(Node.START, Node.START.plusDays(2));
      }
    }
  }

  @Test
  void itsConstraintsHoldWhicheverProgramWrites() throws SQLException {
    try (Node office = office(emptyDatabase()).countHours("salcha", 0, 1)) {
      for (String body : List.of("{\"hour\":24}", "{\"fish\":{\"chum\":{\"up\":-1}}}")) {
        assertThatThrownBy(() -> office.plant("count", "key", "2024-07-01", body))
            .hasMessageContaining("count_is_in_range");
      }
      for (String statement :
          List.of("UPDATE revision SET author = 'x'", "TRUNCATE revision CASCADE")) {
        assertThatThrownBy(() -> office.store.database().write(sql -> sql.update(statement)))
            .hasMessageContaining("never changed");
      }
    }
  }

  @Test
  void aDatabaseFromANewerVersionOrAMissingOneIsExplainedWithoutItsPassword() throws SQLException {
    String url = emptyDatabase();
    try (Node office = office(url)) {
      office
          .store
          .database()
          .write(sql -> sql.update("UPDATE store_format SET format = format + 1"));
    }

    assertThatThrownBy(() -> office(url)).hasMessageContaining("newer Towerlog");
    assertThatThrownBy(() -> office(server.getJdbcUrl("postgres", "absent") + "&password=hush"))
        .hasMessageContaining("does not exist")
        .hasMessageNotContaining("hush");
  }
}

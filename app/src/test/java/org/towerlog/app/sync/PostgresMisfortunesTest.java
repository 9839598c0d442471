package org.towerlog.app.sync;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Camp;
import org.towerlog.app.office.TestOffice;
import org.towerlog.sync.office.Postgres;

class PostgresMisfortunesTest extends Misfortunes {
  private static EmbeddedPostgres postgres;
  private static int databases;

  private String database;

  @BeforeAll
  static void startPostgres() throws IOException, SQLException {
    postgres = EmbeddedPostgres.start();
    execute("CREATE DATABASE blank");
    new Postgres(url("blank")).open().close();
  }

  @AfterAll
  static void stopPostgres() throws IOException {
    postgres.close();
  }

  @Override
  void setUp(TestOffice empty) throws SQLException {
    database = copyOf("blank");
    empty.commands.ok("office devices --database", url(database));
  }

  @Override
  Path backUp(TestOffice stopped, Path to) throws SQLException {
    new Camp(to).ok("office devices --database", url(copyOf(database)));
    return to;
  }

  @Override
  Path sharing(TestOffice first, Path spare) {
    new Camp(spare).ok("office devices --database", url(database));
    return spare;
  }

  @Test
  void anOfficeThatOutgrowsSqliteTakesItsRecordsAndTokensAlong() throws SQLException {
    office = keep(new TestOffice(folder.resolve("small")));
    token = office.token("Salcha laptop", "salcha");
    Fieldwork.countHours(laptop.workspace(), 0, 600);
    sync(laptop, office.url());
    office.close();

    Camp.Result moved = office.commands.ok("office devices --database", url(copyOf("blank")));

    assertThat(moved.err()).contains("Copied 601 changes");
    assertThat(Fieldwork.column(office.workspace(), "SELECT version()").get(0))
        .contains("PostgreSQL");
    assertThat(sync(laptop, office.url())).contains("Sent 0 changes and received 0");
    assertAllHold(600, laptop);
  }

  @Test
  void theDatabaseDropsItsConnectionsBetweenTwoSyncs() throws SQLException {
    sync(laptop, office.url());
    execute(
        "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '"
            + database
            + "'");
    Fieldwork.countHours(laptop.workspace(), 0, 24);

    laptop.ok("sync");

    assertAllHold(24, laptop);
  }

  private static String copyOf(String template) throws SQLException {
    String name = "office" + ++databases;
    execute("CREATE DATABASE " + name + " TEMPLATE " + template);
    return name;
  }

  private static String url(String database) {
    return postgres.getJdbcUrl("postgres", database);
  }

  private static void execute(String statement) throws SQLException {
    try (Connection connection = postgres.getPostgresDatabase().getConnection();
        Statement sql = connection.createStatement()) {
      sql.execute(statement);
    }
  }
}

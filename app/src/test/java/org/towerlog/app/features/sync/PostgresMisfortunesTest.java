package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Camp;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.app.server.office.Office;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.Sql;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.Postgres;
import org.towerlog.sync.office.Role;
import org.towerlog.testing.PostgresServer;

class PostgresMisfortunesTest extends Misfortunes {
  private static EmbeddedPostgres postgres;
  private static int databases;

  private String database;

  @BeforeAll
  static void startPostgres() throws IOException, SQLException {
    postgres = PostgresServer.start();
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

  @Test
  void everyFeaturesRecordsCrossAndGiveTheSameViewsAndPagesOnPostgres() {
    Camp demo = keep(new Camp(folder.resolve("demo")));
    Demo.fill(demo.workspace());
    Site site = demo.workspace().sites().get(0);
    String sites = String.join(",", Fieldwork.column(demo.workspace(), "SELECT site FROM sites"));
    demo.ok("sync --office", office.url(), "--token", office.token("demo", sites));

    new Office(demo.workspace()).updateEstimates();
    new Office(office.workspace()).updateEstimates();
    for (String view :
        Fieldwork.column(demo.workspace(), "SELECT name FROM sqlite_schema WHERE type = 'view'")) {
      assertThat(rows(office.workspace(), view)).as(view).isEqualTo(rows(demo.workspace(), view));
    }
    String cookie = office.session("Ada", Role.ADMIN);
    String day = "days/" + demo.workspace().today(site).minusDays(2);
    for (String page : List.of("review", "season", day, "outlook", "settings")) {
      assertThat(office.web().get(Urls.page(site, page), "Cookie", cookie).status())
          .as(page)
          .isEqualTo(200);
    }
  }

  /** In order, and with numbers and truths alike, since the two databases type them differently. */
  private static List<String> rows(Workspace at, String view) {
    Sql.RowReader<String> reader =
        row -> {
          StringJoiner text = new StringJoiner("|");
          for (int i = 1; i <= row.getMetaData().getColumnCount(); i++) {
            Object value =
                row.getObject(i) instanceof Boolean yes ? (yes ? 1 : 0) : row.getObject(i);
            text.add(value instanceof Number n ? "" + n.doubleValue() : row.getString(i));
          }
          return text.toString();
        };
    return at.store().database().read(sql -> sql.list("SELECT * FROM " + view, reader)).stream()
        .sorted()
        .toList();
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

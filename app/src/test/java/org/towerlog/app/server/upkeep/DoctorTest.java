package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.testing.PostgresServer;

class DoctorTest {
  @TempDir Path temp;
  private Camp camp;

  @BeforeEach
  void setUp() {
    camp = new Camp(temp.resolve("data"));
    camp.clock.set("2024-07-20T10:00");
  }

  @Test
  void aFolderThatIsNotThereIsNotMade() {
    assertThat(doctor(0).get("database")).startsWith("warning");
    assertThat(camp.refused("check")).contains("There is no data folder");
    assertThat(camp.folder.path()).doesNotExist();
  }

  @Test
  void followsTheBackupsFromNoneThroughOldToDamaged() throws IOException {
    assertThat(camp.withSalcha().ok("doctor").out()).contains("Run 'towerlog backup'");
    Path backup = Path.of(camp.ok("backup").out().strip());
    assertThat(doctor(0).get("backups")).startsWith("ok");
    camp.clock.set("2024-07-25T10:00");
    assertThat(doctor(0).get("backups")).startsWith("warning").contains("5 days ago");
    Files.writeString(backup, "rot".repeat(999));
    assertThat(doctor(1).get("backups")).startsWith("failed");
  }

  @Test
  void aClockBeforeTheLastChangeFails() {
    camp.withSalcha().clock.set("2024-07-20T07:00");
    assertThat(doctor(1).get("clock")).contains("2024-07-20 07:00", "3 hours before the last");
  }

  @Test
  void aDamagedDatabaseDoesNotStopTheOtherChecks() throws IOException {
    camp.withSalcha().ok("backup");
    Files.writeString(camp.folder.database().path(), "noise".repeat(999));
    Map<String, String> found = doctor(1);
    assertThat(found.get("database")).startsWith("failed").contains("towerlog restore");
    assertThat(found.get("backups")).startsWith("ok");
  }

  @Test
  void triesTheLinkAndComparesClocksWithTheOffice() {
    try (TestOffice office = new TestOffice(temp.resolve("office"))) {
      office.commands.clock.set("2024-07-20T10:01");
      camp.withSalcha().ok("sync --office", office.url(), "--token", office.token("L", "salcha"));
      assertThat(doctor(0).get("office")).startsWith("ok").contains("lacks nothing");
      camp.clock.set("2025-07-20T10:01");
      assertThat(doctor(1).get("clock")).contains("365 days ahead of the office");
      office.commands.ok("office revoke-device L");
      assertThat(doctor(1).get("office")).startsWith("failed").contains("token");
    }
  }

  @Test
  void checksAnOfficeOnPostgresAndLeavesItsBackupsToPgDump() throws Exception {
    try (EmbeddedPostgres postgres = PostgresServer.start();
        Connection connection = postgres.getPostgresDatabase().getConnection();
        Statement sql = connection.createStatement()) {
      camp.ok("office devices --database", postgres.getJdbcUrl("postgres", "postgres"));
      Fieldwork.countHours(camp.withSalcha().workspace(), 0, 300);
      Fieldwork.correct(camp.workspace(), "CD", 5, 99);
      camp.close();
      assertThat(camp.ok("check").out()).contains("302 revisions of 301 records");
      assertThat(camp.refused("backup")).contains("pg_dump");
      assertThat(camp.refused("restore")).contains("pg_restore");

      sql.execute("ALTER TABLE revision DISABLE TRIGGER USER");
      sql.execute("UPDATE revision SET author = 'Eve' WHERE author = 'CD'");
      assertThat(camp.refused("check")).contains("2024-06-25", "does not match its hash");
      assertThat(doctor(1).get("database")).startsWith("failed");
    }
  }

  private Map<String, String> doctor(int status) {
    Camp.Result result = camp.run("doctor --format json");
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
    Map<String, String> found = new HashMap<>();
    for (JsonNode row : result.json()) {
      found.put(
          row.get("check").asText(), row.get("status").asText() + " " + row.get("detail").asText());
    }
    return found;
  }
}

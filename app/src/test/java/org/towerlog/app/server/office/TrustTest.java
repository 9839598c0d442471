package org.towerlog.app.server.office;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.store.Revisions;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.sync.office.Role;

class TrustTest {
  @TempDir Path folder;
  private TestOffice office;
  private Camp laptop;

  @BeforeEach
  void start() {
    office = new TestOffice(folder.resolve("office"));
    laptop = new Camp(folder.resolve("laptop"));
  }

  @AfterEach
  void stop() {
    laptop.close();
    office.close();
  }

  /** Gives the Chena two days at the office, and syncs a Salcha that names it. */
  private String syncWithChena(String options, String sites) {
    office.commands.ok("site add chena --name Chena --species chinook,chum" + options);
    Fieldwork.countHours(office.workspace(), "chena", 0, 48);
    return laptop
        .withSalcha()
        .ok("sync --office", office.url(), "--token", office.token("laptop", sites))
        .err();
  }

  private int sisterSeasons() {
    return laptop.workspace().store().all(SisterDays.KIND, "salcha").size();
  }

  @Test
  void namingASisterBringsItsEstimatesOnlyWhileAnAdminAllowsIt() {
    office.token("Analyst", "chena,salcha");
    assertThat(syncWithChena("", "salcha")).contains("keeps the estimates of chena");
    assertThat(Fieldwork.column(laptop.workspace(), "SELECT DISTINCT kind FROM revision"))
        .containsExactly("site");

    office.commands.ok("office allow-sister salcha chena");
    assertThat(laptop.ok("sync").err()).doesNotContain("keeps");
    assertThat(sisterSeasons()).isEqualTo(1);

    office.commands.ok("office allow-sister salcha chena --undo");
    laptop.ok("sync");
    assertThat(sisterSeasons()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"' --sister salcha', salcha, mutual", "'', 'salcha,chena', tokens"})
  void sitesThatNameEachOtherOrShareTheirTokensNeedNoAdmin(
      String options, String sites, String why) {
    syncWithChena(options, sites);
    assertThat(sisterSeasons()).isEqualTo(1);
    assertThat(office.commands.json("office sisters").findValuesAsText("why")).contains(why);
  }

  @Test
  void theLogHasSignInsFailuresAndEveryChangeToPeopleAndTokensWithWhoMadeIt() {
    office.addPerson("Ada", Role.ADMIN);
    Web web = office.web();
    web.post("/sign-in", "name=Ada&password=wrong");
    String cookie =
        web.post("/sign-in", "name=ada&password=correct+horse").header("Set-Cookie").split(";")[0];
    web.post("/office/people", "name=Bo&role=viewer&password=long+enough", "Cookie", cookie);
    web.post(
        "/office/people/change", "name=Bo&role=biologist&password=another+one", "Cookie", cookie);
    web.post("/office/people/remove", "name=Ada", "Cookie", cookie);
    web.post("/office/people/remove", "name=Bo", "Cookie", cookie);
    web.post("/office/devices", "name=Camp&sites=salcha", "Cookie", cookie);
    web.post("/office/devices/sites", "name=Camp&sites=chena", "Cookie", cookie);
    web.post("/office/devices/revoke", "name=Camp", "Cookie", cookie);

    assertThat(
            office
                .commands
                .ok("office log --last 9 --format csv")
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", 2)[1]))
        .containsExactly(
            "token-revoked,Camp,chena,Ada",
            "token-changed,Camp,salcha to chena,Ada",
            "token-made,Camp,salcha,Ada",
            "person-removed,Bo,biologist,Ada",
            "password-changed,Bo,,Ada",
            "role-changed,Bo,viewer to biologist,Ada",
            "person-added,Bo,viewer,Ada",
            "signed-in,Ada,,127.0.0.1",
            "sign-in-failed,Ada,,127.0.0.1");
  }

  @Test
  void aRevokedTokenKeepsItsRowAndStaysRevokedWhenItsNameIsUsedAgain() {
    String old = office.token("Camp", "salcha");
    office.commands.ok("office revoke-device Camp");
    String fresh = office.token("Camp", "salcha");
    office.commands.ok("office set-sites Camp --sites chena,salcha");

    JsonNode devices = office.commands.json("office devices");
    assertThat(
            devices
                .valueStream()
                .map(row -> row.get("sites").size() + " " + row.get("revoked_at").isNull()))
        .containsExactly("2 true", "1 false");
    assertThat(laptop.refused("sync --office", office.url(), "--token", old))
        .contains("was revoked");
    laptop.ok("sync --token", fresh);
  }

  @Test
  void aPairThatWasInUseUnderFormat1StaysAllowedAndALaterOneDoesNot() throws Exception {
    Path database = Files.createDirectories(office.commands.folder.path()).resolve("towerlog.db");
    try (InputStream old =
        new GZIPInputStream(
            TrustTest.class.getResourceAsStream("/released/format-1/towerlog.db.gz"))) {
      Files.copy(old, database);
    }
    laptop.withSalcha();
    try (Connection from = DriverManager.getConnection("jdbc:sqlite:" + database);
        Statement sql = from.createStatement()) {
      sql.execute("ATTACH '" + laptop.folder.database().path() + "' AS laptop");
      sql.execute(
          "INSERT INTO revision (id, %1$s) SELECT id, %1$s FROM laptop.revision"
              .formatted(Revisions.COLUMNS));
      sql.execute(
          "INSERT INTO head SELECT site, kind, record_key, period, revision_id, version, in_conflict FROM laptop.head");
    }
    office.commands.ok("site add chena --name Chena --species chinook");
    office.commands.ok("site add anvik --name Anvik --species chinook --sister chena");

    assertThat(office.commands.ok("office sisters --format csv").out())
        .contains("salcha,chena,true,allowed", "anvik,chena,false,");
  }
}

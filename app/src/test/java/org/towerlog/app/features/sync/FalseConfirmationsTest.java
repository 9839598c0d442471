package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.sync.CampAndOffice.status;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.Office;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.sync.office.Role;
import org.towerlog.ui.kit.Tone;

/** Ways in which a laptop or an office once said that all was well when it was not. */
class FalseConfirmationsTest {
  private static final String TOTAL = "total --site salcha --year 2024 --species chinook";

  @TempDir Path folder;
  private Camp laptop;
  private TestOffice office;
  private Path stick;

  @BeforeEach
  void start() {
    stick = folder.resolve("stick.towerlog");
    laptop = new Camp(folder.resolve("laptop")).withSalcha();
    office = new TestOffice(folder.resolve("office"));
  }

  @AfterEach
  void stop() {
    laptop.close();
    office.close();
  }

  private void connect(String url) {
    laptop.ok("sync --office", url, "--token", office.token("laptop", "salcha"));
  }

  private Path receiptOf(Camp desk) {
    laptop.ok("sync export", stick);
    desk.ok("office init");
    desk.ok("sync import", stick);
    desk.ok("sync export", stick);
    return stick;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyTheReceiptOfItsOwnOfficeConfirmsUntilTheLaptopIsGivenAnother(boolean byLink)
      throws IOException {
    if (byLink) {
      connect(office.url());
    } else {
      laptop.ok("sync import", receiptOf(office.commands));
    }
    Fieldwork.countHours(laptop.workspace(), 0, 24);
    Camp other = new Camp(folder.resolve("other"));

    Camp.Result foreign = laptop.ok("sync import", receiptOf(other));
    assertThat(foreign.err()).contains("another office");
    assertThat(foreign.out()).contains("lacks 24 changes");

    office.close();
    Camp moved = new Camp(Fieldwork.copy(office.commands.folder.path(), folder.resolve("moved")));
    assertThat(laptop.ok("sync import", receiptOf(moved)).out()).contains("lacks nothing");

    Fieldwork.countHours(laptop.workspace(), 24, 30);
    assertThat(laptop.ok("sync import --new-office", receiptOf(other)).out())
        .contains("lacks nothing");
    assertThat(laptop.ok("sync import", receiptOf(moved)).err()).contains("another office");
  }

  @Test
  void aSyncThatIsCutHalfWayShowsAsIncompleteAndIsNotJudgedAgainstTheGoal() throws IOException {
    String cookie = office.session("Ada", Role.VIEWER);
    String status = "SELECT goal_status FROM season_totals WHERE species = 'chinook'";
    Fieldwork.countHours(laptop.workspace(), 0, 1000);
    try (BadLink link = new BadLink(office.url())) {
      link.breakAfter(12_000, () -> {});
      laptop.refused("sync --office", link.url(), "--token", office.token("laptop", "salcha"));
      Camp spare = new Camp(folder.resolve("spare"));
      spare.ok("sync --office", office.url(), "--token", office.token("spare", "salcha"));
      new Office(office.workspace()).updateEstimates();

      assertThat(Fieldwork.records(office.workspace()).size()).isBetween(2, 999);
      assertThat(office.web().get("/", "Cookie", cookie).body())
          .contains("Incomplete")
          .doesNotContain("Just now", "Below", "Within");
      assertThat(office.web().get("/sites/salcha/season", "Cookie", cookie).body())
          .contains("copy is incomplete");
      assertThat(Fieldwork.column(office.workspace(), status)).containsExactly("unknown");
      JsonNode total = office.commands.json(TOTAL);
      assertThat(total.get("sync_incomplete").asBoolean()).isTrue();
      assertThat(total.get("goal_status").asText()).isEqualTo("unknown");
      assertThat(total.get("reportable").asBoolean()).isFalse();

      link.mend();
      laptop.ok("sync");
    }
    assertThat(office.web().get("/", "Cookie", cookie).body())
        .contains("Just now")
        .doesNotContain("Incomplete");
    assertThat(office.commands.json(TOTAL).get("sync_incomplete").asBoolean()).isFalse();
    assertThat(Fieldwork.column(office.workspace(), status)).doesNotContain("unknown");
  }

  @Test
  void whateverAPortalAnswersTheLaptopTriesAgainSoonButNotAfterTheOfficesOwnRefusal()
      throws IOException {
    laptop.clock.set("2024-07-05T12:00");
    OfficeLink link = OfficeLink.of(laptop.workspace());
    AtomicInteger status = new AtomicInteger();
    HttpServer portal =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    portal.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/welcome");
          exchange.sendResponseHeaders(status.get(), 0);
          exchange
              .getResponseBody()
              .write("{\"detail\": \"Buy a pass\"}".getBytes(StandardCharsets.UTF_8));
          exchange.close();
        });
    portal.start();
    try {
      for (int answer : List.of(302, 401, 403, 404, 511)) {
        status.set(answer);
        assertThat(
                laptop.refused(
                    "sync --token x --office http://127.0.0.1:" + portal.getAddress().getPort()))
            .contains("sign-in page");
        assertThat(link.nextSync().orElseThrow())
            .as("after " + answer)
            .isBefore(laptop.clock.instant().plus(Duration.ofHours(1)));
      }
    } finally {
      portal.stop(0);
    }

    connect(office.url());
    office.commands.ok("office revoke-device laptop");
    assertThat(laptop.refused("sync")).contains("revoked");
    assertThat(link.nextSync()).contains(laptop.clock.instant().plus(Duration.ofHours(14)));
  }

  @Test
  void aLaptopThatHasNeverSyncedWarnsOnceItsRecordsHaveWaited36Hours() {
    Instant start = laptop.clock.instant();
    assertThat(status(laptop).tone(start.plus(Duration.ofHours(35)))).isEqualTo(Tone.PLAIN);
    laptop.clock.set(start.plus(Duration.ofDays(21)));
    assertThat(laptop.web().get("/sync/banner").body())
        .contains("notice warn", "on this laptop alone");
    assertThat(laptop.ok("sync status").err()).contains("on this laptop alone");
  }

  @Test
  void theCopiesOfAFolderAreTwoComputersAndTheirConflictHoldsUpTheDayAndShowsInTheTotal()
      throws IOException {
    Fieldwork.countHours(laptop.workspace(), 0, 48);
    String name = laptop.workspace().store().device();
    laptop.close();
    try (Camp copy = new Camp(Fieldwork.copy(laptop.folder.path(), folder.resolve("copy")))) {
      Fieldwork.correct(copy.workspace(), "Copy", 9, 40);
      copy.ok("sync export", stick);
    }
    laptop = new Camp(Files.move(laptop.folder.path(), folder.resolve("renamed")));
    assertThat(laptop.workspace().store().device()).isEqualTo(name);
    Fieldwork.correct(laptop.workspace(), "Lead", 9, 30);
    assertThat(laptop.json(TOTAL).get("open_conflicts").asInt()).isZero();
    laptop.ok("sync import", stick);

    JsonNode claims = laptop.json("sync conflicts");
    assertThat(
            claims
                .valueStream()
                .map(c -> c.get("author").asText() + ": " + c.get("made_on").asText()))
        .containsExactlyInAnyOrder("Lead: this computer", "Copy: another computer");
    assertThat(laptop.json(TOTAL).get("open_conflicts").asInt()).isEqualTo(1);
    assertThat(laptop.ok(TOTAL).err()).contains("1 open conflict");
    assertThat(signOff("2024-06-25").body()).contains("Resolve the conflict first");
    assertThat(signOff("2024-06-26").status()).isEqualTo(204);
    laptop.ok("sync resolve", claims.get(0).get("revision").asText());
    assertThat(signOff("2024-06-25").status()).isEqualTo(204);
  }

  @Test
  void aConflictInTheSitesSettingsShowsInEveryTotalAndHoldsUpEveryDay() {
    Fieldwork.countHours(laptop.workspace(), 0, 24);
    office.commands.ok("site add salcha --name Salcha --species chinook,chum --period 10");
    connect(office.url());

    JsonNode total = laptop.json(TOTAL);
    assertThat(total.get("open_conflicts").asInt()).isEqualTo(1);
    assertThat(total.get("settings_in_conflict").asBoolean()).isTrue();
    assertThat(signOff("2024-06-25").body()).contains("the site's settings");
  }

  private Web.Reply signOff(String date) {
    Workspace workspace = laptop.workspace();
    if (!LeadPin.isSet(workspace)) {
      LeadPin.set(workspace, "2468");
    }
    String fingerprint =
        SignOffs.fingerprint(
            workspace, workspace.store(), workspace.site("salcha"), LocalDate.parse(date));
    return laptop
        .web()
        .post(
            "/sites/salcha/review/sign-off?date=" + date,
            "by=Lead&pin=2468&fingerprint=" + fingerprint);
  }
}

package org.towerlog.app.server.office.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.SelfSigned;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.features.sync.OfficeFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.office.Office;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.app.server.office.mail.MailSettings.Security;
import org.towerlog.sync.office.Contacts;
import org.towerlog.sync.office.Role;
import org.towerlog.testing.PostgresServer;
import org.towerlog.ui.kit.Notice;

class MailTest {
  private static final String UPDATE = "Morning update, Thu 27 Jun: Salcha River";

  @TempDir Path folder;
  private MailServer smtp = new MailServer();
  private TestOffice office;

  /** Two days of counts, on the morning after them. */
  @BeforeEach
  void start() {
    office = new TestOffice(folder.resolve("office"));
    office.commands.clock.set("2024-06-27T06:59");
    office.commands.withSalcha();
    Fieldwork.countHours(office.workspace(), 0, 48);
  }

  @AfterEach
  void stop() {
    office.close();
    smtp.close();
  }

  private MailSettings settings(Security security, String updateTo, String alertsTo) {
    return new MailSettings(
        "127.0.0.1",
        smtp.port(),
        security,
        "office",
        MailServer.PASSWORD,
        "office@example.org",
        MailSettings.addresses("update", updateTo),
        MailSettings.addresses("alerts", alertsTo),
        7,
        ZoneId.of("America/Anchorage"));
  }

  private void setUp(String updateTo, String alertsTo) {
    MailSettings.save(office.workspace(), settings(Security.NONE, updateTo, alertsTo));
  }

  private void at(String time) {
    office.commands.clock.set(time);
    new Mailer(office.workspace()).sendDue();
  }

  private void heardFromTheCamp() {
    new OfficeFolder(office.workspace())
        .contacts()
        .note(
            new Contacts.Contact(
                "salcha", office.commands.clock.instant(), "Salcha laptop", false));
  }

  private String failure() {
    return MailPages.failure(office.workspace()).map(Notice::text).orElse("");
  }

  @Test
  void theUpdateGoesAtItsHourOnceADayAlsoFromSeveralServersAndAfterARestart() {
    office.commands.clock.set("2024-06-27T02:00");
    heardFromTheCamp();
    setUp("Ada Lane <ada@example.org>; bo@example.org", "");
    at("2024-06-27T06:59");
    assertThat(smtp.received).isEmpty();

    office.commands.clock.set("2024-06-27T07:00");
    sendFromThreeServersAtOnce();
    office.close();
    at("2024-06-27T23:00");

    assertThat(smtp.subjects()).containsExactly(UPDATE);
    assertThat(smtp.received.get(0).to()).containsExactly("ada@example.org", "bo@example.org");
    // The two days have 384 Chinook up and 4 down, the second 196 and 2, and 20 minutes stand for
    // the hour.
    assertThat(smtp.received.get(0).text())
        .contains("Salcha River", "Chinook", "Day: 582", "Season: 1,140", "Preliminary");

    at("2024-06-28T07:00");
    at("2024-09-01T07:00");
    assertThat(smtp.received.get(0).text()).doesNotContain("last heard");
    assertThat(smtp.received.get(1).text()).startsWith("The camp was last heard from 29 hours ago");
    assertThat(smtp.subjects()).containsExactly(UPDATE, "Morning update, Fri 28 Jun: Salcha River");
  }

  @Test
  void eachSilenceOf36HoursIsToldOnceUntilTheSeasonIsClosed() {
    setUp("", "duty@example.org");
    heardFromTheCamp();
    at("2024-06-28T18:58");
    assertThat(smtp.received).isEmpty();
    at("2024-06-28T18:59");
    at("2024-07-20T12:00");
    assertThat(smtp.subjects()).containsExactly("Salcha River: the camp is silent");
    assertThat(smtp.received.get(0).text()).contains("27 Jun 2024, 06:59", "Salcha laptop");

    heardFromTheCamp();
    at("2024-07-22T12:00");
    assertThat(smtp.received).hasSize(2);

    heardFromTheCamp();
    office.commands.ok("season close --site salcha --year 2024");
    at("2024-07-30T12:00");
    assertThat(smtp.received).hasSize(2);
  }

  @Test
  void conflictsThatComeTogetherMakeOneMailAndOnlyANewOneMakesAnother() {
    setUp("", "duty@example.org");
    disagree("first", 3, 4);
    at("2024-06-27T08:00");
    office.commands.ok(
        "sync resolve", office.commands.json("sync conflicts").get(0).get("revision").asText());
    at("2024-06-27T08:01");
    disagree("second", 5);
    at("2024-06-27T08:02");
    at("2024-06-27T08:03");
    assertThat(smtp.received)
        .extracting(MailServer.Received::subject)
        .containsExactly(
            "Salcha River: 2 conflicts to resolve", "Salcha River: 2 conflicts to resolve");
  }

  private void disagree(String name, int... hours) {
    try (Camp other = new Camp(folder.resolve(name)).withSalcha()) {
      IntStream.of(hours).forEach(hour -> Fieldwork.correct(other.workspace(), name, hour, 99));
      other.ok("sync export", folder.resolve("stick"));
      office.commands.ok("sync import", folder.resolve("stick"));
    }
  }

  @Test
  void aRefusalShowsAndIsTriedAgainAfterAWait() {
    setUp("ada@example.org", "");
    smtp.mood = MailServer.Mood.BUSY;
    at("2024-06-27T07:00");
    assertThat(failure()).contains(UPDATE, "451 Try again later");

    smtp.mood = MailServer.Mood.WELL;
    at("2024-06-27T07:01");
    assertThat(smtp.received).isEmpty();
    at("2024-06-27T07:02");
    assertThat(smtp.subjects()).containsExactly(UPDATE);
    assertThat(failure()).isEmpty();
  }

  @Test
  void aMailThatMayHaveGoneIsNotSentAgainUnasked() {
    setUp("ada@example.org", "");
    smtp.mood = MailServer.Mood.HANGS_UP;
    at("2024-06-27T07:00");
    smtp.mood = MailServer.Mood.WELL;
    at("2024-06-27T12:00");
    assertThat(smtp.received).hasSize(1);
    assertThat(failure()).contains("The link broke");

    Outbox outbox = new Outbox(office.workspace());
    office.commands.clock.set("2024-06-28T07:00");
    String killed = outbox.claim(List.of("update 2024-06-28"), "Morning update").orElseThrow();
    at("2024-06-28T08:00");
    assertThat(smtp.received).hasSize(1);
    assertThat(failure()).contains("stopped while it was sending");
    outbox.retry(killed);
    at("2024-06-28T08:01");
    assertThat(smtp.received).hasSize(2);
  }

  @Test
  void oneAddressThatIsRefusedCostsTheOthersNothingAndIsNamed() {
    setUp("gone@example.org ada@example.org", "");
    at("2024-06-27T07:00");
    at("2024-06-27T09:00");
    assertThat(smtp.received)
        .extracting(MailServer.Received::to)
        .containsExactly(List.of("ada@example.org"));
    assertThat(failure()).contains("refused gone@example.org");
  }

  @Test
  void nothingIsSentInTheClearToAServerThatWasToEncrypt() {
    Mailer mailer = new Mailer(office.workspace());
    assertThatThrownBy(
            () -> mailer.test(settings(Security.STARTTLS, "", ""), List.of("ada@example.org")))
        .hasMessageContaining("STARTTLS");
    assertThatThrownBy(
            () -> mailer.test(settings(Security.TLS, "", ""), List.of("ada@example.org")))
        .hasMessageContaining("encryption");
    assertThat(smtp.received).isEmpty();
    assertThatThrownBy(
            () ->
                new MailSettings(
                    "smtp.invalid",
                    25,
                    Security.NONE,
                    "office",
                    "secret",
                    "a@example.org",
                    List.of(),
                    List.of(),
                    7,
                    ZoneOffset.UTC))
        .hasMessageContaining("unencrypted");
  }

  @Test
  void aServerThatEncryptsGetsTheMailOnlyOnceItsCertificateIsTrusted() throws Exception {
    KeyStore keys = SelfSigned.in(folder);
    KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    own.init(keys, SelfSigned.PASSWORD.toCharArray());
    TrustManagerFactory trusted =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trusted.init(keys);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    smtp.close();
    smtp = new MailServer(tls);
    Runnable test =
        () ->
            new Mailer(office.workspace())
                .test(settings(Security.STARTTLS, "", ""), List.of("ada@example.org"));

    assertThatThrownBy(test::run).hasMessageContaining("could not be trusted");
    SSLContext usual = SSLContext.getDefault();
    SSLContext.setDefault(tls);
    try {
      test.run();
    } finally {
      SSLContext.setDefault(usual);
    }
    assertThat(smtp.received).hasSize(1);
  }

  @Test
  void anOfficeThatMovesToPostgresRepeatsNoMailAndItsServersThereShareTheNext() throws IOException {
    setUp("ada@example.org", "");
    at("2024-06-27T07:00");
    office.close();
    try (EmbeddedPostgres postgres = PostgresServer.start()) {
      office.commands.ok(
          "office publish salcha --database", postgres.getJdbcUrl("postgres", "postgres"));
      sendFromThreeServersAtOnce();
      office.commands.clock.set("2024-06-28T07:00");
      sendFromThreeServersAtOnce();
      assertThat(smtp.subjects())
          .containsExactly(UPDATE, "Morning update, Fri 28 Jun: Salcha River");

      String cookie = office.session("Ada", Role.ADMIN);
      new Office(office.workspace()).updateEstimates();
      assertThat(office.web().get("/", "Cookie", cookie).body()).contains("1,140");
      assertThat(office.web().get("/office/admin", "Cookie", cookie).body())
          .contains(UPDATE, "/public/salcha");
      office.close();
    }
  }

  private void sendFromThreeServersAtOnce() {
    Runnable send =
        () -> {
          try (Workspace server =
              new Workspace(
                  office.commands.folder,
                  office.commands.clock,
                  Workspace.Role.OFFICE,
                  Features.ALL)) {
            new Mailer(server).sendDue();
          }
        };
    Stream.generate(() -> CompletableFuture.runAsync(send, task -> new Thread(task).start()))
        .limit(3)
        .toList()
        .forEach(CompletableFuture::join);
  }

  @Test
  void anAdminSetsMailUpWithTheTestButtonAndSeesWhatWent() {
    office.commands.clock.set("2024-06-27T09:00");
    try (Chromium browser = new Chromium()) {
      String[] cookie = office.session("Ada", Role.ADMIN).split("=");
      browser.context.addCookies(List.of(new Cookie(cookie[0], cookie[1]).setUrl(office.url())));
      Page page = browser.open(office.url());
      page.locator("header nav").first().getByText("Admin").click();
      page.getByLabel("SMTP server").fill("127.0.0.1");
      page.locator("[name=port]").fill(Integer.toString(smtp.port()));
      page.getByLabel("Encryption").selectOption("NONE");
      page.getByLabel("From address").fill("office@example.org");
      page.getByLabel("User name").fill("office");
      page.getByLabel("Mail password").fill("wrong");
      page.getByLabel("Morning update to").fill("manager@example.org\nbo at example.org");
      page.getByText("Send a test").click();
      PlaywrightAssertions.assertThat(page.getByRole(AriaRole.ALERT))
          .containsText("'bo' is not a mail address");
      page.getByLabel("Morning update to").fill("manager@example.org");
      page.getByText("Send a test").click();
      PlaywrightAssertions.assertThat(page.getByRole(AriaRole.ALERT))
          .containsText("did not accept the user name and password");
      page.getByLabel("Mail password").fill(MailServer.PASSWORD);
      page.getByText("Send a test").click();
      PlaywrightAssertions.assertThat(page.locator("#tested"))
          .containsText("took a test for office@example.org");

      page.getByText("Save mail settings").click();
      PlaywrightAssertions.assertThat(page.locator("#mail h2")).containsText("On");
      page.waitForCondition(() -> smtp.received.size() == 2);
      page.reload();
      PlaywrightAssertions.assertThat(page.getByLabel("Latest mail")).containsText(UPDATE);
      PlaywrightAssertions.assertThat(page.locator("#log"))
          .containsText("update to manager@example.org");
      assertThat(page.content()).doesNotContain(MailServer.PASSWORD);
      page.getByText("Send a test").click();
      PlaywrightAssertions.assertThat(page.locator("#tested")).containsText("took a test");
      page.getByText("Change or remove").click();
      Chromium.inspect(page, "admin");
    }
    assertThat(smtp.subjects())
        .containsExactly("Test from the Towerlog office", UPDATE, "Test from the Towerlog office");
  }
}

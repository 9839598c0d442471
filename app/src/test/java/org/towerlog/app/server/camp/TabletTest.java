package org.towerlog.app.server.camp;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.WebKit;
import org.towerlog.app.platform.web.Server;

/** A tablet on plain HTTP, under a made-up name that is not a secure context. */
class TabletTest {
  private static final String COUNTS = "/api/v1/sites/salcha/counts/2024-07-20/";

  @TempDir Path folder;
  private Camp camp;
  private Server server;
  private int port;

  @BeforeEach
  void start() {
    camp = new Camp(folder.resolve("camp"));
    camp.clock.set("2024-07-20T14:00");
    camp.ok("site add salcha --name Salcha --species chinook,chum --period 2");
    serveAt("tower.test");
  }

  @AfterEach
  void stop() {
    server.close();
    camp.close();
  }

  private void serveAt(String name) {
    server =
        CampServer.start(
            camp.workspace(), port, true, "127.0.0.1", new Addresses(() -> List.of(name)));
    port = server.port();
  }

  private Web laptop() {
    return new Web("http://127.0.0.1:" + port);
  }

  private String code() {
    return Tablets.of(camp.workspace()).pairing().code();
  }

  @Test
  void outOfRangeItOpensFromItsCacheAndThenHandsItsCountToTheLaptopsNewAddress() {
    try (Chromium browser = Chromium.phone()) {
      browser.context.clock().install();
      String home = "http://tower.test:" + port + "/";
      Page first = browser.open(home + "pair?code=" + code());
      first
          .waitForResponse(
              reply ->
                  reply.url().endsWith("/count")
                      && reply.request().redirectedFrom() == null
                      && reply.request().resourceType().equals("fetch"),
              () -> first.locator("button.primary").tap())
          .finished();
      assertThat(first.evaluate("isSecureContext || 'serviceWorker' in navigator"))
          .isEqualTo(false);
      assertThat(first.locator("#keep-awake")).containsText("Auto-Lock");
      assertThat(first.locator("html")).hasCSS("overscroll-behavior-y", "none");
      first.close();

      stop();
      camp.clock.set("2024-07-20T15:00");
      browser.context.clock().fastForward("01:00:00");
      Page tablet = browser.open(home);
      assertThat(tablet.locator("h1")).hasText("15:00 count");
      tablet.locator("#start").tap();
      tablet.locator("[data-mark='chum.up']").tap();
      browser.context.clock().fastForward("03:00");
      tablet.getByText("Yes, I kept watching").tap();
      tablet.getByLabel("Your name or initials").fill("AB");
      tablet.getByText("Continue").tap();
      tablet.getByText("2 Good").tap();
      tablet.locator("#save").tap();
      assertThat(tablet.locator("#outbox")).containsText("not answering");

      serveAt("moved.test");
      assertThat(laptop().get("/sites/salcha/count").body())
          .contains("A tablet that used tower.test");
      tablet.onceDialog(dialog -> dialog.accept("moved.test"));
      tablet.getByText("Hand these over").tap();
      assertThat(tablet.locator("#handed")).containsText("15:00, Chinook 0; Chum 1");
      tablet.getByText("Save these counts").tap();
      tablet.getByLabel("Pairing code").fill(code());
      tablet.locator("button.primary").tap();
      tablet.waitForCondition(() -> laptop().get(COUNTS + 15).status() == 200);
      assertThat(laptop().get(COUNTS + 15).json().at("/fish/chum/up").asInt()).isEqualTo(1);
      assertThat(laptop().get(COUNTS + 15).json().get("minutes").isNull()).isTrue();

      laptop().post("/pair/moved", "");
      assertThat(laptop().get("/sites/salcha/count").body()).doesNotContain("tower.test");
    }
  }

  @Test
  void aTechniciansHourPassesInWebKit() throws IOException {
    try (WebKit tablet = new WebKit(Files.createDirectory(folder.resolve("webkit")), port)) {
      String home = "http://tower.test:" + port + "/";
      tablet.open(home + "pair?code=" + code());
      tablet.click("button.primary");
      tablet.expect("Who is counting this shift?");
      assertThat(tablet.evaluate("isSecureContext").asBoolean(true)).isFalse();
      tablet.click("[name=name]");
      tablet.press("ab" + WebKit.ENTER + "f");
      tablet.expect("Not counted. No count is running.");
      tablet.press("tffvjmu");
      tablet.click("[data-mark='chum.up']");

      tablet.open(home + "sites/salcha/review");
      tablet.press("f");
      tablet.expect("Chinook up 3");
      tablet.open(home);
      tablet.expect("Stop early");
      server.close();
      for (int minute = 0; minute < 2; minute++) {
        tablet.evaluate("void (Date.now = (now => () => now() + 60000)(Date.now))");
        tablet.press("j");
      }
      tablet.expect("Time is up. Choose the clarity");
      tablet.press("2" + WebKit.ENTER);
      tablet.expect("Waiting to be saved");

      camp.close();
      serveAt("tower.test");
      tablet.expect("Saved: ");
      JsonNode saved = laptop().get(COUNTS + 14).json();
      assertThat(saved.get("fish"))
          .isEqualTo(
              Web.parse(
                  "{\"chinook\": {\"up\": 3, \"down\": 1}, \"chum\": {\"up\": 3, \"down\": 0}}"));
      assertThat(saved.get("started").asText()).startsWith("14:0");
      assertThat(tablet.evaluate("document.getElementById('fault')").isNull()).isTrue();
    }
  }
}

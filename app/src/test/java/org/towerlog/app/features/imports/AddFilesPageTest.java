package org.towerlog.app.features.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.tower.Count;
import org.towerlog.testing.Shared;

class AddFilesPageTest {
  private static final String FORM = "multipart/form-data; boundary=b";

  @TempDir private Path data;
  @TempDir private Path files;
  private int clicks;

  private static void shows(Page page, String text) {
    PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
  }

  private void click(Locator target) {
    clicks++;
    target.first().click();
  }

  private static Locator button(Page page, String name) {
    return page.getByRole(
        AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
  }

  /** Drops a folder as a file manager does, which only the browser's own protocol can imitate. */
  private static void drop(Page page, Path folder) {
    CDPSession session = page.context().newCDPSession(page);
    JsonObject event =
        JsonParser.parseString(
                "{x: 300, y: 300, data: {items: [], files: [], dragOperationsMask: 1}}")
            .getAsJsonObject();
    event.getAsJsonObject("data").getAsJsonArray("files").add(folder.toString());
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      event.addProperty("type", type);
      session.send("Input.dispatchDragEvent", event);
    }
  }

  private void addFiles(Page page, Path folder) {
    click(page.locator("header nav").getByText("Data"));
    shows(page, "Drop files or folders");
    page.waitForLoadState();
    drop(page, folder);
    shows(page, "This import would store");
  }

  @Test
  void bothRiversAreSetUpWithOneDropEachAndUnderFifteenClicks() {
    Path folder = Shared.file("field-data/chena-salcha-2024");
    try (Camp camp = new Camp(data);
        Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base());
      click(page.getByText("Salcha River"));
      click(page.getByLabel("Your name"));
      page.keyboard().type("AB");
      click(button(page, "Set up this site"));
      page.waitForURL("**/sites/salcha/**");
      addFiles(page, folder);
      Chromium.inspect(page, "add-files");
      click(button(page, "Import"));
      shows(page, "Imported 10 files");

      click(page.locator("header nav").getByText("Settings"));
      click(page.getByText("Add another site"));
      click(page.getByText("Chena River"));
      page.waitForLoadState();
      click(button(page, "Set up this site"));
      page.waitForURL("**/sites/chena/**");
      addFiles(page, folder);
      click(button(page, "Import"));
      shows(page, "Imported 7 files");
      assertThat(clicks).isEqualTo(11);
      holdsWhatTheSingleImportsStore(camp, folder);
    }
  }

  /** Each file, given to its own command with its own options, has nothing to add or to change. */
  private static void holdsWhatTheSingleImportsStore(Camp camp, Path folder) {
    List<Camp.Result> again = new ArrayList<>();
    for (String river : List.of("Salcha", "Chena")) {
      String site = " --site " + river.toLowerCase(Locale.ROOT);
      again.add(camp.importSheets(river));
      again.add(
          camp.ok(
              "import daily-history --species chinook" + site,
              folder.resolve("history/" + river + "King_historic_runtiming.csv")));
      again.add(
          camp.ok(
              "import daily-history --species chum" + site,
              folder.resolve("history/" + river + "Chum_historic_runtiming.csv")));
      again.add(
          camp.ok(
              "import species-history" + site,
              folder.resolve("history/" + river + "_historic_2024.csv")));
    }
    again.add(camp.ok("import carcasses", folder.resolve("history/AllCarcassData_upto2024.csv")));
    for (String station : List.of("Gravel", "Tower")) {
      again.add(
          camp.ok(
              "import sonar --site salcha --station " + station,
              folder.resolve("sonar/Salcha " + station + " 2024.csv")));
    }
    assertThat(again)
        .allSatisfy(
            result ->
                assertThat(result.out())
                    .contains(": 0 new, 0 changed")
                    .doesNotContain("towerlog undo"));
    assertThat(camp.workspace().store().all(DailyHistory.KIND, "chena"))
        .noneMatch(past -> past.value().year() == 2024);
  }

  @Test
  void anUnknownTableIsMappedOnThePageAndOverwritingItMustBeAgreedTo() throws IOException {
    String table =
        "Wann,Fisch,Swimmers,Run\n2020-07-01,K,%d,Late\n2020-07-02,K,30,Late\n2020-07-02,X,500,Late\n2020-07-03,K,7,Early\n";
    Path file = Files.writeString(files.resolve("chinook.csv"), table.formatted(12));
    try (Camp camp = new Camp(data).withSalcha();
        Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/sites/salcha/sonar/files");
      page.locator("#pick-files").setInputFiles(file);
      page.getByLabel("Read it as")
          .selectOption(new SelectOption().setLabel("Daily estimates of earlier years"));
      shows(page, "Say what each column holds");
      page.getByLabel("Wann").selectOption(new SelectOption().setLabel("Date"));
      page.getByLabel("Fisch").selectOption(new SelectOption().setLabel("Species"));
      page.getByLabel("Swimmers").selectOption(new SelectOption().setLabel("Estimate"));
      Chromium.inspect(page, "add-files-columns");
      button(page, "Continue").click();
      shows(page, "Say what each code means");
      page.locator(".question select").first().selectOption(new SelectOption().setLabel("Chinook"));
      page.locator(".question select")
          .last()
          .selectOption(new SelectOption().setLabel("Leave out"));
      button(page, "Continue").click();
      shows(page, "may change what a row means");
      page.getByText("Options").click();
      page.getByLabel("Take only some rows").fill("Run=Late");
      page.keyboard().press("Enter");
      PlaywrightAssertions.assertThat(page.locator(".figure strong").first()).hasText("42");
      page.getByLabel("Your name").fill("AB");
      button(page, "Import").click();
      shows(page, "Imported 1 file");

      page.locator("#pick-files").setInputFiles(Files.writeString(file, table.formatted(112)));
      shows(page, "Check this before you import");
      PlaywrightAssertions.assertThat(button(page, "Import")).isDisabled();
      page.getByLabel("I have checked this").check();
      button(page, "Import").click();
      page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Undo").setExact(true))
          .click();
      page.waitForURL("**/changes/**");
    }
  }

  private static String form(String fish, String... fields) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < fields.length; i += 2) {
      body.append(
          "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
              .formatted(fields[i], fields[i + 1]));
    }
    return body
        + "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\nDate,Hour,Chinook\n2024-07-01,3,%s\n\r\n--b--\r\n"
            .formatted(fish);
  }

  @Test
  void thePageStoresNothingSeriousUnagreedButTheRouteOfScriptsGoesOn() {
    try (Camp camp = new Camp(data).withSalcha()) {
      Web web = camp.web();
      BiFunction<String, String, Web.Reply> post =
          (path, fish) ->
              web.send(
                  "POST",
                  "/sites/salcha/" + path,
                  form(fish, "by", "AB", "confirm", "yes", "agree", "yes"),
                  "Content-Type",
                  FORM);
      Supplier<Integer> stored =
          () ->
              camp.workspace()
                  .store()
                  .all(Count.KIND, "salcha")
                  .get(0)
                  .value()
                  .fish()
                  .get("chinook")
                  .net();
      assertThat(post.apply("import/files", "4").status()).isEqualTo(200);
      assertThat(post.apply("import/files", "5").status()).isEqualTo(409);
      assertThat(stored.get()).isEqualTo(4);
      assertThat(post.apply("import?sort=counts", "5").body())
          .contains("overwrites 1 stored count", "Imported");
      assertThat(stored.get()).isEqualTo(5);
    }
  }

  @Test
  void anUploadOverTheLimitIsRefusedBeforeItIsSent() throws IOException {
    try (Camp camp = new Camp(data).withSalcha();
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), camp.server().port())) {
      socket.setSoTimeout(30_000);
      String head =
          "POST /sites/salcha/import HTTP/1.1\r\nHost: 127.0.0.1\r\nAccept: application/json\r\nConnection: close\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n--b";
      socket
          .getOutputStream()
          .write(head.formatted(FORM, 210 << 20).getBytes(StandardCharsets.UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 413")
          .contains("the limit is 200 MB");
    }
  }
}

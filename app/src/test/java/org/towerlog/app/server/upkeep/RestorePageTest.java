package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Program;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.LeadPin;

class RestorePageTest {
  private static final String HOUR = "/api/v1/sites/salcha/counts/2024-07-01/3";
  private static final String COUNT =
      "{'observer':'AB','clarity':1,'fish':{'chinook':{'up':3,'down':0}}}";

  @TempDir Path temp;

  @Test
  void aLeadMendsADatabaseThatCannotBeServedThenGoesBackAndUndoesThat() throws IOException {
    try (Camp camp = new Camp(temp.resolve("data")).withSalcha()) {
      LeadPin.set(camp.workspace(), "2468");
      camp.ok("backup");
    }
    Files.writeString(temp.resolve("data/towerlog.db"), "noise".repeat(999));
    try (Chromium browser = new Chromium();
        Program server = new Program(temp.resolve("data"), "serve", "--port", "0", "--open")) {
      Web web = server.web();
      assertThat(List.of(web.put(HOUR, COUNT).status(), web.get("/api/v1/health").status()))
          .containsOnly(503);
      Page page = browser.open(web.base());
      page.setDefaultTimeout(120_000);
      assertThat(page.textContent("h1")).isEqualTo("The database is damaged");
      press(page, "Restore", "The damaged database is kept");
      Chromium.inspect(page, "restore");
      assertThat(web.put(HOUR, COUNT).status()).isEqualTo(201);

      assertThat(web.post(RestorePages.PATH, "pin=1111").body()).contains("PIN is wrong");
      assertThat(web.post(RestorePages.PATH, "pin=2468&file=/none").body()).contains("no /none");
      page.fill("[name=pin]", "2468");
      page.uncheck("[name=keep]");
      press(page, "Restore", "Left behind in it: 1 change");
      assertThat(web.get(HOUR).status()).isEqualTo(404);

      page.fill("[name=pin]", "2468");
      press(page, "Undo the last restore", "The last restore is undone");
      assertThat(web.get(HOUR).status()).isEqualTo(200);
    }
  }

  @Test
  void aDatabaseThatWasStartedAnewPointsToItsBackupsAndBothAreKept() throws IOException {
    Path data = temp.resolve("data");
    try (Camp camp = new Camp(data).withSalcha()) {
      camp.web().put(HOUR, COUNT);
      camp.ok("backup");
    }
    Files.delete(data.resolve("towerlog.db"));
    try (Camp camp = new Camp(data)) {
      camp.ok("site add alder --name Alder --species coho");
      camp.ok("backup");
      Health.look(camp.workspace());
      assertThat(camp.web().get("/sites/alder/review").body()).contains("was started anew");
    }
    try (Camp camp = new Camp(data)) {
      assertThat(camp.ok("restore").out()).contains("The latest count is now that of 1 Jul");
      assertThat(camp.ok("site list").out()).contains("alder", "salcha");
      Health.look(camp.workspace());
      assertThat(camp.web().get("/sites/alder/review").body()).doesNotContain("started anew");
    }
  }

  @Test
  void damageThatNoPageHasMetShowsOnEveryPage() throws IOException {
    Path file = temp.resolve("data/towerlog.db");
    new Camp(file.getParent()).withSalcha().close();
    try (Camp camp = new Camp(file.getParent())) {
      long page =
          camp.workspace()
              .store()
              .database()
              .read(
                  sql ->
                      sql.first(
                          "SELECT rootpage FROM sqlite_master WHERE name = 'mail'",
                          row -> row.getLong(1)))
              .orElseThrow();
      try (FileChannel bytes = FileChannel.open(file, StandardOpenOption.WRITE)) {
        bytes.write(ByteBuffer.allocate(4096), (page - 1) * 4096);
      }
      Health.look(camp.workspace());
      assertThat(camp.web().get("/sites/salcha/count").body()).contains("is damaged");
    }
  }

  private static void press(Page page, String button, String outcome) {
    page.click("button:text-is('" + button + "')");
    page.waitForSelector(".notice:has-text('" + outcome + "')");
  }
}

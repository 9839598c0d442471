package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.sync.office.Role;

class HealthTest {
  private static final String HEALTH = "/api/v1/health";
  private static final String COUNT =
      "{'observer': 'AB', 'clarity': 2, 'fish': {'chinook': {'up': 3, 'down': 1}, 'chum': {'up': 0, 'down': 0}}}";

  @TempDir Path folder;

  private static Web.Reply save(Web web, int hour) {
    return web.put("/api/v1/sites/salcha/counts/2024-07-05/" + hour, COUNT);
  }

  @Test
  @DisabledOnOs(
      value = OS.WINDOWS,
      disabledReason = "Windows lets nobody move or delete an open file")
  void aSaveIsRefusedWhileTheFolderIsElsewhereAndTakenOnceItIsBack() throws IOException {
    Path home = folder.resolve("camp");
    try (Camp camp = new Camp(home).withSalcha()) {
      camp.ok("backup");
      Web web = camp.web();
      assertThat(save(web, 1).status()).isEqualTo(201);
      Files.move(home.resolve("towerlog.db"), folder.resolve("moved.db"));

      assertThat(save(web, 2).status()).isEqualTo(503);
      assertThat(save(web, 1).status()).as("a repeat confirms nothing either").isEqualTo(503);
      assertThat(web.get(HEALTH).body()).contains("503", "moved, replaced or deleted");
      assertThat(web.get("/sites/salcha/count").body()).contains("moved, replaced or deleted");

      Files.move(folder.resolve("moved.db"), home.resolve("towerlog.db"));
      assertThat(save(web, 2).status()).isEqualTo(201);
      assertThat(web.get(HEALTH).status()).isEqualTo(200);
    }
  }

  @Test
  @DisabledOnOs(
      value = OS.WINDOWS,
      disabledReason = "Windows lets nobody move or delete an open file")
  void aNewFolderInThePlaceOfTheOldOneIsNotTakenForIt() throws IOException {
    Path home = folder.resolve("camp");
    try (Camp camp = new Camp(home).withSalcha()) {
      Web web = camp.web();
      Files.move(home, folder.resolve("elsewhere"));
      assertThat(save(web, 1).status()).isEqualTo(503);
      camp.withSalcha();
      assertThat(save(web, 1).status()).isEqualTo(503);
      assertThat(web.get(HEALTH).status()).isEqualTo(503);
    }
  }

  @Test
  @DisabledOnOs(
      value = OS.WINDOWS,
      disabledReason = "Windows lets nobody move or delete an open file")
  void anOfficeWhoseDatabaseIsDeletedConfirmsNothing() throws IOException {
    try (Camp laptop = new Camp(folder.resolve("laptop")).withSalcha();
        TestOffice office = new TestOffice(folder.resolve("office"))) {
      laptop.ok("sync --office", office.url(), "--token", office.token("laptop", "salcha"));
      String cookie = office.session("Ada", Role.ADMIN);
      Files.delete(office.commands.folder.database().path());

      assertThat(laptop.refused("sync")).contains("HTTP 503");
      assertThat(office.web().get("/sync/bundle", "Cookie", cookie).status()).isEqualTo(503);
      assertThat(office.web().get(HEALTH).status()).isEqualTo(503);
    }
  }

  @Test
  void damageToAPageThatNoRequestReadsFailsTheCheck() throws IOException {
    try (Camp camp = new Camp(folder).withSalcha()) {
      Fieldwork.countHours(camp.workspace(), 0, 200);
      long page =
          Long.parseLong(
              Fieldwork.column(
                      camp.workspace(), "SELECT rootpage FROM sqlite_master WHERE name = 'person'")
                  .get(0));
      camp.close();
      try (RandomAccessFile file =
          new RandomAccessFile(camp.folder.database().path().toFile(), "rw")) {
        file.seek((page - 1) * 4096);
        file.write(new byte[4096]);
      }
      assertThat(camp.web().get(HEALTH).body()).contains("503", "is damaged");
    }
  }
}

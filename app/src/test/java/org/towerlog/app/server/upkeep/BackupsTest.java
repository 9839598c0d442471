package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;

class BackupsTest {
  @TempDir Path temp;
  private Camp camp;

  @BeforeEach
  void setUp() {
    camp = new Camp(temp.resolve("data"));
    camp.clock.set("2024-07-20T10:00");
    camp.withSalcha();
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  @Test
  void oneIsDueAnHourAfterTheLastIfSomethingChangedAndOtherwiseDaily() {
    assertThat(backupsAt("2024-07-20T10:00")).isEqualTo(1);
    assertThat(backupsAt("2024-07-20T12:00")).isEqualTo(1);
    addSite("chena");
    assertThat(backupsAt("2024-07-20T12:01")).isEqualTo(2);
    addSite("goodpaster");
    assertThat(backupsAt("2024-07-20T12:59")).isEqualTo(2);
    assertThat(backupsAt("2024-07-20T13:01")).isEqualTo(3);
    assertThat(backupsAt("2024-07-21T13:01")).isEqualTo(4);
    assertThat(backupsAt("2023-07-21T13:01")).isEqualTo(5);
  }

  @Test
  void aServerBacksUpByItself() throws InterruptedException {
    camp.server();
    for (int i = 0; i < 200 && camp.json("backup list").isEmpty(); i++) {
      Thread.sleep(50);
    }
    assertThat(camp.json("backup list")).hasSize(1);
  }

  @Test
  void anUnpluggedDriveIsShownOnEveryPageUntilItIsBack() throws IOException {
    Path stick = Files.createDirectory(temp.resolve("stick"));
    assertThat(camp.web().post("/backups/second", "folder=" + stick).status()).isEqualTo(204);
    Files.move(stick, temp.resolve("pocket"));
    Files.createDirectory(stick);
    addSite("chena");
    backupsAt("2024-07-20T12:00");
    assertThat(camp.web().get("/sites/salcha/import").body()).contains("has no second copy");
    assertThat(camp.refused("backup")).contains("Plug its drive in");
    assertThat(stick).isEmptyDirectory();

    Files.move(temp.resolve("pocket"), stick, StandardCopyOption.REPLACE_EXISTING);
    backupsAt("2024-07-20T12:01");
    assertThat(camp.web().get("/sites/salcha/import").body()).doesNotContain("has no second copy");
    Camp newLaptop = new Camp(temp.resolve("new"));
    newLaptop.ok("restore", stick.toFile().listFiles()[0]);
    assertThat(newLaptop.json("site list").findValuesAsText("site")).contains("salcha", "chena");
  }

  @Test
  void aFailedBackupIsShownAndTriedAgain() throws IOException {
    Path inTheWay = Files.createFile(camp.folder.resolve("backups"));
    assertThat(camp.web().post("/backups", "").body()).contains("The backup failed");
    assertThat(camp.web().get("/sites/salcha/import").body()).contains("The backup failed");
    Files.delete(inTheWay);
    assertThat(backupsAt("2024-07-20T10:10")).isEqualTo(1);
    assertThat(camp.web().get("/sites/salcha/import").body()).doesNotContain("The backup failed");
  }

  @Test
  void aSecondFolderMustExistAndLieElsewhere() {
    assertThat(camp.refused("backup --second-folder", temp.resolve("no"))).contains("no folder");
    assertThat(camp.refused("backup --second-folder", camp.folder.path())).contains("inside");
  }

  @Test
  void theLeadChoosesADriveInTheBrowser() throws IOException {
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/backups");
      page.getByLabel("Drive or folder").fill(temp.resolve("stick").toString());
      page.getByText("Copy backups there").click();
      page.getByText("There is no folder").waitFor();
      Files.createDirectory(temp.resolve("stick"));
      page.getByText("Copy backups there").click();
      page.getByText("and copied to the second folder").waitFor();
      Chromium.inspect(page, "backups");
      page.getByText("Stop copying").click();
      page.getByText("No more copies").waitFor();
    }
    assertThat(new BackupFolders(camp.folder).second()).isEmpty();
  }

  private void addSite(String id) {
    camp.ok("site add " + id + " --species chum --name", id);
  }

  private int backupsAt(String time) {
    camp.clock.set(time);
    Backups backups = Backups.of(camp.workspace());
    backups.whenDue();
    return backups.folders().first().newestFirst().size();
  }
}

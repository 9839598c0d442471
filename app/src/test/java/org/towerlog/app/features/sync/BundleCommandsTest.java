package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.site.Site;

class BundleCommandsTest {
  @TempDir Path folder;
  private Camp laptop;
  private TestOffice office;
  private Path stick;

  @BeforeEach
  void start() {
    stick = folder.resolve("stick.towerlog");
    laptop = new Camp(folder.resolve("laptop")).withSalcha();
    office = new TestOffice(folder.resolve("office"));
    office.token("laptop", "salcha");
    office.commands.ok("site add anvik --name Anvik --species chum");
  }

  @AfterEach
  void stop() {
    laptop.close();
    office.close();
  }

  @Test
  void theReceiptHoldsOnlyTheSitesThatItAnswersAndCanSetUpANewLaptop() {
    Fieldwork.countHours(laptop.workspace(), 0, 24);
    laptop.ok("sync export", stick);
    office.commands.ok("sync import", stick);
    assertThat(Fieldwork.column(office.workspace(), "SELECT date FROM daily_estimates")).hasSize(2);
    office.commands.ok("sync export", stick);

    try (Camp bought = new Camp(folder.resolve("new"))) {
      assertThat(bought.ok("sync import", stick).out()).contains("lacks nothing");
      assertThat(bought.workspace().sites()).extracting(Site::id).containsExactly("salcha");
      assertThat(Fieldwork.daily(bought)).isEqualTo(Fieldwork.daily(laptop));
    }
  }

  @Test
  void aLaptopTakesAnotherCampsSiteOnlyWhenItIsAskedTo() {
    office.commands.ok("sync export", stick);

    assertThat(laptop.refused("sync import", stick)).contains("is for anvik");
    laptop.ok("sync import --new-sites", stick);

    assertThat(laptop.workspace().sites()).extracting(Site::id).containsExactly("anvik", "salcha");
  }

  @Test
  void aLaptopsOwnBundleIsNoReceipt() {
    laptop.ok("sync export", stick);

    assertThat(laptop.ok("sync import", stick).err()).contains("not a receipt");
    assertThat(laptop.json("sync status").get(0).get("confirmed_at").isNull()).isTrue();
  }

  @Test
  void aMissingFileAFolderAndAnUnknownSiteAreExplained() {
    assertThat(laptop.refused("sync import", stick)).contains("There is no file");
    assertThat(laptop.refused("sync export", folder)).contains("is a folder");
    assertThat(laptop.refused("sync export", folder.resolve("no/such"))).contains("Cannot write");
    assertThat(laptop.refused("sync export --sites chena", stick)).contains("no site 'chena'");
    assertThat(laptop.refused("sync")).contains("--office URL");
  }

  @Test
  void aNewOfficeFolderSaysHowToMarkItAndThenWritesReceipts() {
    laptop.ok("sync export", stick);
    try (Camp fresh = new Camp(folder.resolve("fresh"))) {
      assertThat(fresh.ok("sync import", stick).err()).contains("If this folder is the office");
      assertThat(fresh.ok("sync export", stick).err()).contains("towerlog office init");
      assertThat(laptop.ok("sync import", stick).err()).contains("not a receipt", "office init");

      fresh.ok("office init");
      fresh.ok("sync export", stick);
      assertThat(laptop.ok("sync import", stick).out()).contains("lacks nothing");

      fresh.ok("office init --undo");
      assertThat(fresh.ok("sync export", stick).out()).doesNotContain("receipt");
    }
  }

  @Test
  void aLaptopThatSyncsIsNotMadeAnOfficeByAccident() {
    laptop.ok("sync --office " + office.url() + " --token=" + office.token("second", "salcha"));

    assertThat(laptop.refused("office add-device x --sites salcha")).contains("syncs to", "--data");
    assertThat(laptop.refused("office add-person Ada --role admin")).contains("syncs to");
    assertThat(laptop.refused("office init")).contains("--force");
    assertThat(laptop.json("office devices")).isEmpty();
    assertThat(laptop.ok("sync export", stick).out()).doesNotContain("receipt");

    laptop.ok("office init --force");
    laptop.ok("office add-device x --sites salcha");
  }

  @Test
  void theFirstDeviceSaysThatTheFolderIsNowAnOffice() {
    Camp.Result first = laptop.ok("office add-device x --sites salcha");

    assertThat(first.err()).contains("is now an office");
    assertThat(first.out().strip()).matches("\\S+");
    assertThat(laptop.ok("office add-device y --sites salcha").err()).doesNotContain("is now an");
  }
}

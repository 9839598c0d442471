package org.towerlog.app.features.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.changes.Logbook.fish;
import static org.towerlog.app.features.changes.Logbook.importSheet;
import static org.towerlog.app.features.changes.Logbook.standing;
import static org.towerlog.app.features.changes.Logbook.tally;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;

class ChangePagesTest extends AtTheCreek {
  @Test
  void aLeadMovesARangeUndoesAnImportAndMergesASite() {
    importSheet(camp, "a.csv", 0, 1, 2);
    importSheet(camp, "wrong.csv", 1, 20, 30);
    count("creek", 2, 31);
    camp.ok("site add crick --name Crick --species chinook");
    count("crick", 9, 9);
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/sites/creek/changes");
      Chromium.inspect(page, "changes");
      page.click(".changes li:has-text('wrong.csv') a");
      PlaywrightAssertions.assertThat(page.locator("main")).containsText("1 record saved since");
      Chromium.inspect(page, "undo");
      page.fill("input[name=by]", "Lead");
      page.click("main button");
      PlaywrightAssertions.assertThat(page.locator(".changes")).containsText("Undone");
      assertThat(fish(camp, "creek")).isEqualTo("0=1 1=2 2=31");

      page.click("main >> text=Move counts");
      page.fill("input[name=from]", "2024-07-01");
      page.fill("input[name=to]", "2024-07-01");
      page.fill("input[name=hours]", "3");
      page.click("button:text('Preview')");
      PlaywrightAssertions.assertThat(page.locator("#move-preview")).containsText("3 hours later");
      Chromium.inspect(page, "move");
      assertThat(fish(camp, "creek")).isEqualTo("0=1 1=2 2=31");
      page.click("button[name=confirm]");
      PlaywrightAssertions.assertThat(page.locator(".changes")).containsText("Moved 3 counts");

      page.navigate(camp.web().base() + "/sites/crick/mend");
      page.click("#merge button");
      PlaywrightAssertions.assertThat(page.locator("#merge-preview")).containsText("retires crick");
      Chromium.inspect(page, "mend");
      page.click("button[name=confirm]");
      PlaywrightAssertions.assertThat(page.locator(".changes")).containsText("Merged crick");
      assertThat(fish(camp, "creek")).isEqualTo("3=1 4=2 5=31 9=9");
    }
  }

  @Test
  void oneOfTwoCountsInConflictMovesToItsOwnHourWithItsTimes() {
    try (Camp other = secondLaptop()) {
      count("creek", 5, 1);
      tally(other.workspace(), "creek", 5, 2);
      takeFrom(other);
    }
    List<String> before = standing(camp.workspace());
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/sites/creek/conflicts");
      page.click("text=Move one to another");
      page.fill("#move input[name=by]", "Lead");
      page.selectOption("select[name=to-hour]", "6");
      page.click("#move button");
      PlaywrightAssertions.assertThat(page.locator("#move"))
          .containsText("Choose the count to move");
      page.selectOption(
          "select[name=claim]", page.getAttribute("option:has-text('Chinook 2')", "value"));
      Chromium.inspect(page, "move-one");
      page.click("#move button");
      page.waitForURL("**/days/2024-07-01");
    }
    assertThat(fish(camp, "creek")).isEqualTo("5=1 6=2");
    assertThat(camp.workspace().store().conflicts("creek")).isEmpty();
    assertThat(camp.workspace().store().all(CountTimes.KIND, "creek"))
        .extracting(times -> times.value().parts().get(0).start().toString())
        .containsExactly("05:05", "06:05");
    camp.ok("undo --last --site creek");
    assertThat(standing(camp.workspace())).isEqualTo(before);
  }

  @Test
  void aCountMovesFromItsPageUnlessItHasChangedOrTheHourIsTaken() {
    count("creek", 0, 1, 2);
    Web web = camp.web();
    String version = camp.workspace().store().all(Count.KIND, "creek").get(0).version();
    String form = "by=Lead&key=2024-07-01/00&to=2024-07-01&version=%s&to-hour=%d";
    assertThat(web.get("/sites/creek/days/2024-07-01/0").body())
        .contains("/sites/creek/move-count");
    assertThat(web.post("/sites/creek/move-count", form.formatted("old", 3)).body())
        .contains("changed since");
    assertThat(web.post("/sites/creek/move-count", form.formatted(version, 1)).body())
        .contains("in the way");
    assertThat(web.post("/sites/creek/move-count", form.formatted(version, 3)).status())
        .isEqualTo(204);
    assertThat(fish(camp, "creek")).isEqualTo("1=2 3=1");
  }

  @Test
  void anotherCampsBundleAddsItsSiteOnlyWhenAskedToAndItCanBeSetAside() {
    Path stick = folder.resolve("stick");
    try (Camp other = new Camp(folder.resolve("other"));
        Chromium browser = new Chromium()) {
      other.ok("site add alder --name Alder --species coho");
      other.ok("sync export", stick);
      Page page = browser.open(camp.web().base() + "/sync");
      page.setInputFiles("input[name=bundle]", stick);
      page.click("form[action='/sync/bundle'] button");
      PlaywrightAssertions.assertThat(page.locator(".problem")).containsText("is for alder");
      assertThat(camp.workspace().sites()).hasSize(1);
    }
    camp.ok("sync import --new-sites", stick);
    Web web = camp.web();
    assertThat(web.get("/sites/alder/mend").body())
        .contains("Set alder aside")
        .doesNotContain("Retire alder");
    web.post("/sites/alder/set-aside", "confirm=yes");
    assertThat(camp.workspace().sites()).hasSize(1);
    assertThat(web.get("/sites/creek/settings").body()).contains("alder is set aside");
    web.post("/sites/alder/set-aside?back=yes", "confirm=yes");
    assertThat(camp.workspace().sites()).hasSize(2);
  }

  @Test
  void theOnlySiteCanBeBroughtBackFromThePagesAfterItIsRetired() {
    Web web = camp.web();
    assertThat(web.post("/sites/creek/retire", "by=Lead").body()).contains("This retires creek");
    assertThat(web.post("/sites/creek/retire", "by=Lead&confirm=yes").status()).isEqualTo(204);
    assertThat(web.get("/setup").body()).contains("was retired by Lead", "/sites/creek/changes");
    assertThat(web.get("/sites/creek/changes").body())
        .contains("/sites/creek/changes/" + change(0));
    assertThat(web.post("/sites/creek/changes/" + change(0), "by=Lead").status()).isEqualTo(204);
    assertThat(camp.workspace().sites()).hasSize(1);
  }
}

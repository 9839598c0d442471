package org.towerlog.app.features.sites;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.platform.web.LeadPin;

/** Sites unlike the Salcha, from their set-up to their report. */
class OtherSitesInTheBrowserTest {
  /** The fish in each count, from 1 to 16 July: 40 in all. */
  private static final int[] RUN = {0, 0, 0, 1, 2, 4, 7, 10, 8, 4, 2, 1, 1, 0, 0, 0};

  @TempDir Path folder;
  private Camp camp;
  private Chromium browser;
  private Page page;

  @BeforeEach
  void start() {
    browser = new Chromium();
    camp = new Camp(folder);
    camp.clock.set("2024-07-08T14:25");
    LeadPin.set(camp.workspace(), "2468");
    page = browser.open(camp.web().base() + "/setup");
  }

  @AfterEach
  void stop() {
    if (camp != null) {
      camp.close();
      browser.close();
    }
  }

  private void setUp(String preset, String stations) {
    page.getByLabel("Site name").fill("Alder River");
    page.getByLabel("Species").fill("chum");
    page.getByLabel("Sonar stations").fill(stations);
    page.getByLabel("How it is counted").selectOption(preset);
    page.getByLabel("Escapement goals").fill("chum 5000-12000");
    page.getByLabel("Your name").fill("AB");
    press("Set up this site");
    page.waitForURL("**/sites/alder/*");
  }

  private void press(String button) {
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)).click();
  }

  private void open(String path) {
    page.navigate(camp.web().base() + "/sites/alder/" + path);
  }

  /** The rest of the season, around the hour that was entered on the screen. */
  private static Integer otherHours(LocalDateTime time) {
    return time.equals(LocalDateTime.parse("2024-07-08T14:00"))
        ? null
        : (Integer) RUN[time.getDayOfMonth() - 1];
  }

  private void closeAndReport() {
    camp.clock.set("2024-07-17T09:00");
    open("season");
    page.getByText("Close the season").click();
    page.waitForURL("**/season/close*");
    page.getByLabel("Lead's PIN").fill("2468");
    press("Close the season");
    page.getByText("Get the report").click();
    page.waitForURL("**/reports*");
  }

  @Test
  void aTowerOnTwoBanksIsSetUpCountedClosedReportedAndCorrected() {
    setUp("two-banks", "");
    page.getByLabel("Your name or initials").fill("AB");
    page.keyboard().press("Enter");
    for (String bank : new String[] {"Left", "Right"}) {
      assertThat(page.locator("h1")).containsText(bank);
      page.locator("input[name='chum.up']").fill("10");
      page.keyboard().press("Enter");
      page.keyboard().press("2");
      page.keyboard().press("Enter");
    }
    assertThat(page.locator("#today")).containsText("120");
    Hours.count(camp, "alder", "2024-07-01T00:00", 16 * 24, OtherSitesInTheBrowserTest::otherHours);
    closeAndReport();
    open("reports/view");
    // 40 x 24 hours x 2 banks x 6
    assertThat(page.locator("body")).containsText("11,520");
    assertThat(page.locator("body")).containsText("10 minutes of each hour");

    open("settings");
    press("Correct this season");
    page.getByLabel("Minutes in each count").fill("20");
    assertThat(page.getByLabel("How it is counted")).hasValue("other");
    press("Show what will change");
    assertThat(page.locator("#preview")).containsText("from 11,520 (within its goal) to 5,760");
    Chromium.inspect(page, "protocol-correction");
    page.getByLabel("Reason").fill("They counted for 20 minutes");
    page.getByLabel("Lead's PIN").fill("2468");
    press("Make this change");
    assertThat(page.locator("#seasons")).containsText("20 minutes an hour");
    Chromium.inspect(page, "settings-by-season");
  }

  @Test
  void aSonarAloneIsSetUpCountedClosedAndReported() {
    setUp("sonar", "north");
    page.getByText("Type in a recording").click();
    page.getByLabel("Start").fill("14:00");
    page.getByLabel("Lengths in cm").fill("60 x10");
    press("Save these fish");
    assertThat(page.locator("main")).containsText("Saved");
    Hours.record(
        camp, "alder", "2024-07-01T00:00", 16 * 24, OtherSitesInTheBrowserTest::otherHours);
    closeAndReport();
    open("reports/view");
    // 40 x 24 hours x 3
    assertThat(page.locator("body")).containsText("2,880");
    assertThat(page.locator("body")).containsText("Sonar days come from 384 recordings");
    assertThat(page.locator("body"))
        .not()
        .containsText(Pattern.compile("\\b[Tt]ower\\b|[Cc]larity"));
  }
}

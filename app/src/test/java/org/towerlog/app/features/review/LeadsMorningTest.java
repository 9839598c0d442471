package org.towerlog.app.features.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.testing.Shared;

/** From a first start to a signed day, in Chromium, with the real 2024 Salcha sheets. */
class LeadsMorningTest {
  private static final String HTML = "<img src=x onerror=alert(1)> & \"so\"";

  @TempDir Path folder;

  @Test
  void aLeadSetsUpImportsReviewsSignsOffAndCorrects() {
    Path sheets = Shared.file("field-data/chena-salcha-2024/tower");
    try (Chromium browser = new Chromium();
        Camp camp = new Camp(folder)) {
      camp.clock.set("2024-07-29T07:10");
      Page page = browser.open(camp.web().base());
      setUp(page);
      importSheets(page, sheets);
      review(page);
      signOff(page);
      correct(page);
      page.navigate(camp.web().base() + "/sites/salcha/season");
      assertThat(page.locator("tbody tr", new Page.LocatorOptions().setHasText("28 Jul")))
          .containsText("Reopened");
      Chromium.inspect(page, "season");
    }
  }

  private static void menu(Page page, String label) {
    page.getByLabel("Main").getByText(label).click();
    page.waitForLoadState();
  }

  private static void setUp(Page page) {
    page.getByText("Salcha River").click();
    page.getByLabel("Crew").fill("AB, " + HTML);
    page.getByLabel("Your name").fill("CD");
    Chromium.inspect(page, "setup");
    page.getByText("Set up this site").click();
    assertThat(page.locator(".names button")).hasText(new String[] {HTML, "AB"});
    Chromium.inspect(page, "tower-who");

    menu(page, "Settings");
    page.locator("[name=new]").fill("2468");
    page.locator("[name=again]").fill("2468");
    page.getByText("Set the PIN").click();
    assertThat(page.locator("main")).containsText("The PIN is set");
    Chromium.inspect(page, "settings");
  }

  private static void importSheets(Page page, Path sheets) {
    menu(page, "Data");
    page.waitForLoadState();
    page.locator("#pick-files")
        .setInputFiles(
            Stream.of("Clarity", "King", "Chum")
                .map(name -> sheets.resolve("Salcha" + name + "_vis20min.csv"))
                .toArray(Path[]::new));
    page.getByLabel("Which year").fill("2024");
    page.keyboard().press("Enter");
    assertThat(page.locator("#result")).containsText("would store");
    page.locator("[name=confirm]").click();
    assertThat(page.locator("#result .good")).containsText("Imported 3 files");
    page.getByText("Review the season").click();
  }

  private static void review(Page page) {
    assertThat(page.locator("h1")).containsText("28 Jul");
    assertThat(page.locator(".runs")).containsText("Yesterday");
    assertThat(page.locator("main")).containsText("Goal 3,300 to 6,500");

    Locator finding = page.locator(".finding:has(summary)").first();
    finding.locator("summary").click();
    finding.locator("[name=note]").fill(HTML);
    finding.getByText("Dismiss it").click();
    assertThat(page.locator("main em")).hasText("CD: " + HTML);
  }

  private static void signOff(Page page) {
    page.getByText("Open 28 Jul").click();
    // The independent program's figures for chum on this day are 21 and 5.8064.
    assertThat(page.locator("#working-chum")).containsText("= 21");
    assertThat(page.locator("#working-chum")).containsText("= 5.81");
    Chromium.inspect(page, "day");
    page.locator("#sign-off [name=pin]").fill("1111");
    page.keyboard().press("Enter");
    assertThat(page.locator(".problem")).containsText("is wrong");
    page.locator("#sign-off [name=pin]").fill("2468");
    page.keyboard().press("Enter");
    assertThat(page.locator("main")).containsText("Signed off by CD");

    page.getByText("Water and weather").click();
    page.locator("[name=temperature2]").fill("11.5");
    Chromium.inspect(page, "conditions");
    page.keyboard().press("Enter");
    page.getByText("Daily report").click();
    assertThat(page.locator("#message")).containsText("Chum 21 (90% 11 to 31) tower");
    assertThat(page.locator("main")).containsText("Shift 2: water 11.5 °C");
    Chromium.inspect(page, "daily-report");
    page.getByText("Open the day").click();
  }

  private static void correct(Page page) {
    page.locator("table.day").getByText("09:00").click();
    page.getByLabel("Chum up").fill("4");
    page.getByLabel("Note").fill(HTML);
    page.getByLabel("Reason for the change").fill("Misread the paper");
    page.keyboard().press("Enter");
    assertThat(page.locator("main")).containsText("Reopened");
    assertThat(page.locator("table.day")).containsText("Corrected · " + HTML);

    page.locator("table.day").getByText("09:00").click();
    assertThat(page.locator("tbody tr"))
        .containsText(new String[] {"Misread the paper", "Imported from"});
    Chromium.inspect(page, "correction");
    assertThat(page.locator("main img").count()).isZero();
  }
}

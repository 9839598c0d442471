package org.towerlog.app.features.sonar;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.server.demo.Demo;
import org.towerlog.store.sonar.SonarRecording;

class SonarPagesTest {
  private static final String SONAR = "/sites/demo/sonar";
  private static final String RECORDING = "/sites/salcha/sonar/recordings/2025-07-21/gravel/030000";

  @TempDir private Path data;

  private static void shows(Page page, String text) {
    PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
  }

  private static void tab(Page page, String name) {
    page.locator(".tabs a", new Page.LocatorOptions().setHasText(name)).click();
  }

  @Test
  void aTechnicianTypesTheMuddyHoursAndALeadSeesTheSplit() {
    try (Camp camp = new Camp(data);
        Chromium browser = new Chromium()) {
      camp.clock.set("2025-07-25T10:30");
      Demo.fill(camp.workspace());
      Page page = browser.open(camp.web().base() + SONAR);
      shows(page, "12 hours still to review");
      Chromium.inspect(page, "sonar-coverage");
      typeTwoHours(page);
      tab(page, "Lengths");
      shows(page, "The fit has converged");
      Chromium.inspect(page, "sonar-lengths");
      tab(page, "Tower against sonar");
      shows(page, "Tower and sonar disagree on 24 Jul");
      Chromium.inspect(page, "sonar-compare");
      tab(page, "Watch a folder");
      shows(page, "Watch this folder");
      tab(page, "Setup");
      page.locator("input[name=shortest]").fill("500");
      page.getByText("Save choices").click();
      shows(page, "The season's choices are saved");
      Chromium.inspect(page, "sonar-setup");
      assertThat(
              SonarLog.plan(camp.workspace().store(), camp.workspace().site("demo"), 2025)
                  .shortestMm())
          .isEqualTo(500);
    }
  }

  private static void typeTwoHours(Page page) {
    page.locator(".coverage a[tabindex='0']").focus();
    page.keyboard().press("ArrowRight");
    page.keyboard().press("Enter");
    shows(page, "Left station, Fri 18 Jul, 09:00");
    shows(page, "0 fish");
    String first = page.url();
    page.keyboard().type("72.5\n-64\n58 x3\n");
    page.reload();
    shows(page, "have not been saved");
    shows(page, "5 fish");
    page.locator("input[name=by]").fill("AB");
    page.keyboard().press("Control+Enter");
    shows(page, "Saved 5 fish");
    shows(page, "0 fish");
    page.keyboard().press("Control+Shift+Enter");
    shows(page, "Saved no fish");
    assertThat(
            page.evaluate(
                "Object.keys(localStorage).filter(key => key.includes('lengths')).length"))
        .isEqualTo(0);
    page.navigate(first);
    shows(page, "5 fish in 20 minutes: 72.5; -64; 58 x3");
    Chromium.inspect(page, "sonar-recording");
    page.getByText("Back to the coverage").click();
    shows(page, "10 hours still to review");
  }

  @Test
  void slipsAreRefusedAndCorrectionsNeedAReasonAndKeepTheirHistory() {
    try (Camp camp = new Camp(data).withSalcha()) {
      camp.clock.set("2025-07-21T03:25");
      Web web = camp.web();
      Function<String, Web.Reply> enter =
          rest ->
              web.post(
                  "/sites/salcha/sonar/enter",
                  "by=AB&station=gravel&date=2025-07-21&minutes=20&" + rest);
      Map.of(
              "start=3:00&lengths=725",
              "in centimetres",
              "start=3:00&lengths=70%0D%0A%0D%0A725",
              "725 on line 3",
              "start=3:00&lengths=70%0Aabc",
              "on line 2, which is not a length",
              "start=3:00&lengths=72,5",
              "comma",
              "start=3:00&lengths=",
              "Reviewed, no fish",
              "start=3:00&lengths=70&none=yes",
              "must be cleared",
              "start=3:00&lengths=70+4:10",
              "outside this recording",
              "start=3:20&lengths=70",
              "not have ended",
              "start=25:00&lengths=70",
              "24-hour")
          .forEach((form, cause) -> assertThat(enter.apply(form).body()).as(form).contains(cause));
      assertThat(enter.apply("start=3:00&lengths=70+3:10").status()).isEqualTo(204);
      assertThat(enter.apply("start=3:00&lengths=71").status())
          .as("over a stored recording")
          .isGreaterThanOrEqualTo(400);
      String version = camp.workspace().store().all(SonarRecording.KIND, "salcha").get(0).version();
      String correction = "by=CD&minutes=20&lengths=75&version=" + version;
      assertThat(web.post(RECORDING, correction).body()).contains("reason is needed");
      assertThat(web.post(RECORDING, correction + "&reason=%3Cb%3Eremeasured").status())
          .isEqualTo(204);
      assertThat(web.post(RECORDING, correction + "&reason=stale&delete=yes").body())
          .contains("was changed by CD");
      assertThat(web.get(RECORDING).body()).contains("70 03:10", "&lt;b&gt;remeasured");
    }
  }

  @Test
  void everyPageOfAnEmptySiteOpens() {
    try (Camp camp = new Camp(data).withSalcha()) {
      camp.ok("site add creek --name Creek --species sockeye");
      for (String page : List.of("", "/lengths", "/compare", "/watch", "/setup", "/enter")) {
        assertThat(camp.web().get("/sites/salcha/sonar" + page).status()).as(page).isEqualTo(200);
        assertThat(camp.web().get("/sites/creek/sonar" + page).status()).as(page).isEqualTo(200);
      }
      assertThat(camp.web().get("/sites/salcha/sonar/mix").body()).contains("All years");
    }
  }

  @Test
  void aSaveIsFollowedByARefitThatNoOneAskedFor() throws InterruptedException {
    try (Camp camp = new Camp(data).withSalcha()) {
      File cache = camp.folder.resolve("cache").toFile();
      assertThat(
              camp.web()
                  .post(
                      "/sites/salcha/sonar/enter",
                      "by=AB&station=gravel&date=2025-07-21&start=3:00&minutes=20&lengths=70")
                  .status())
          .isEqualTo(204);
      for (int tries = 0; tries < 600 && !cache.exists(); tries++) {
        Thread.sleep(100);
      }
      assertThat(cache).isDirectory();
    }
  }
}

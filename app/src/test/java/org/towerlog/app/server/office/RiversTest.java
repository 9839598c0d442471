package org.towerlog.app.server.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Program;
import org.towerlog.app.Web;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.Prepared;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.sync.office.Role;
import picocli.CommandLine;

class RiversTest {
  @TempDir Path folder;

  @Test
  void aCampWhoseLinkDiedStaysFlaggedAndItsPartOfARunIsNeverFinalUntilTheSeasonIsClosed() {
    try (TestOffice office = new TestOffice(folder.resolve("office"));
        Camp laptop = new Camp(folder.resolve("laptop")).withSalcha()) {
      Stream.of(office.commands, laptop).forEach(each -> each.clock.set("2024-06-27T08:00"));
      Fieldwork.countHours(laptop.workspace(), 0, 48);
      laptop.ok("sync --office", office.url(), "--token", office.token("laptop", "salcha"));
      // The second day's counts have 196 Chinook up and 2 down; both days' have 384 and 4.
      assertThat(rivers(office, "Ada"))
          .contains("Counting", ">582<", "1,140", "so far")
          .doesNotContain("Needs attention");

      String biologist = office.session("Di", Role.BIOLOGIST);
      assertThat(office.web().get("/sites/salcha/days/2024-06-26", "Cookie", biologist).body())
          .contains("Sign off")
          .doesNotContain("Set a PIN");

      office.commands.clock.set("2024-08-27T08:00");
      assertThat(rivers(office, "Bo"))
          .contains(
              "Needs attention", "Silent 61 days", "at least 1,140", "part of the run", "Not known")
          .doesNotContain("Below", ">582<");

      office.commands.ok("season close --site salcha --year 2024");
      assertThat(rivers(office, "Cy"))
          .contains("Out of season", "at least 1,140", "closed")
          .doesNotContain("Needs attention", "Below");
    }
  }

  private static String rivers(TestOffice office, String viewer) {
    new Office(office.workspace()).updateEstimates();
    return office.web().get("/", "Cookie", office.session(viewer, Role.VIEWER)).body();
  }

  @Test
  void figuresThatAreStaleAreMarkedAndNoOneWaitsForTheNewOnes() throws Exception {
    try (Camp camp = new Camp(folder).withSalcha()) {
      record Hours(int counted) {}
      Workspace workspace = camp.workspace();
      Site site = workspace.site("salcha");
      Semaphore fit = new Semaphore(1);
      Prepared<Hours> prepared =
          new Prepared<>(
              workspace,
              "hours",
              Hours.class,
              each -> {
                fit.acquireUninterruptibly();
                return new Hours(workspace.store().all(Count.KIND, each.id()).size());
              });
      prepared.update(List.of(site));
      Fieldwork.countHours(workspace, 0, 5);

      prepared.updateWithin(Duration.ofMillis(1), List.of(site));
      assertThat(prepared.find(site)).contains(new Prepared.Held<>(new Hours(0), false));
      fit.release();
      prepared.update(List.of(site));
      assertThat(prepared.find(site)).contains(new Prepared.Held<>(new Hours(5), true));
    }
  }

  @Test
  void theDemoShowsRiversOfSeveralDesignsWorstFirstAndConfirmsNoRealFish() throws IOException {
    Path real = folder.resolve("real");
    try (Program demo = new Program(real, "office", "serve", "--demo", "--port", "0");
        Chromium browser = new Chromium()) {
      Web web = demo.web();
      Page page = browser.open(web.base());
      PlaywrightAssertions.assertThat(page.locator("header nav").first().locator("a"))
          .hasText(new String[] {"Rivers", "Stock", "Admin"});
      page.locator("#rivers[data-updating=false]")
          .waitFor(new Locator.WaitForOptions().setTimeout(90_000));
      PlaywrightAssertions.assertThat(page.locator(".river .name"))
          .containsText(
              new String[] {
                "Silent 3 days", "1 conflict", "Alder", "Birch", "Video", "Weir", "Goose"
              });
      Locator alder = page.locator(".river[data-name^=Alder]");
      PlaywrightAssertions.assertThat(alder.locator(".rank").first()).containsText("of 13");
      PlaywrightAssertions.assertThat(alder).containsText("to reach");
      PlaywrightAssertions.assertThat(alder.locator(".spark")).hasCount(2);
      Chromium.inspect(page, "rivers");
      page.getByLabel("Find a river").fill("creek");
      PlaywrightAssertions.assertThat(page.locator(".river:visible")).hasCount(3);

      assertThat(web.get("/office/mail/preview").body())
          .contains("Morning update", "the camp is silent", "1 conflict to resolve");
      assertThat(web.get("/public/alder").body()).contains("simulated", "Preliminary");
      assertThat(web.get("/sync/bundle").body()).contains("exchanges no records");
    }
    assertThat(real.resolve("towerlog.db")).doesNotExist();
  }

  @Test
  void theDemoRefusesToListenBeyondThisComputer() {
    Listening open =
        CommandLine.populateCommand(new Listening(), "--listen", "0.0.0.0", "--allow-http");
    assertThatThrownBy(open::asDemo).hasMessageContaining("this computer only");
  }
}

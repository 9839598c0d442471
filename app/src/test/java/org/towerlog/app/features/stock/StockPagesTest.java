package org.towerlog.app.features.stock;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.Server;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.app.server.camp.CampGate;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;

class StockPagesTest {
  @TempDir Path dir;
  private Camp folder;
  private Workspace office;
  private Server server;
  private Web web;

  @BeforeEach
  void start() {
    folder = new Camp(dir.resolve("office")).withSalcha();
    office = new Workspace(folder.folder, folder.clock, Workspace.Role.OFFICE, Features.ALL);
    server = new Server(office, new CampGate(), "127.0.0.1", 0, config -> {});
    web = new Web("http://127.0.0.1:" + server.port());
  }

  @AfterEach
  void stop() {
    server.close();
    office.close();
    folder.close();
  }

  private static void shows(Page page, String text) {
    PlaywrightAssertions.assertThat(page.locator("main")).containsText(text);
  }

  private static void press(Page page, AriaRole role, String name) {
    page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true)).click();
  }

  @Test
  void aCampHasNoStockPages() {
    assertThat(folder.web().get("/stock").status()).isEqualTo(404);
    assertThat(folder.web().get("/sites/salcha/import").body()).doesNotContain("/stock", "Harvest");
    assertThat(web.get("/sites/salcha/import").body()).contains("href=\"/stock\"");
  }

  @Test
  void everyPageOfEveryStockShowsItsResultsOrAReason() {
    for (String stock : List.of("salcha", "chena", "anvik", "copper", "salcha.chum")) {
      for (String page : List.of("data", "broods", "goal", "catch-age", "sensitivity")) {
        Web.Reply reply = web.get("/stock/" + stock + "/" + page);
        assertThat(reply.status()).as(stock + " " + page).isEqualTo(200);
        assertThat(reply.body()).doesNotContain("NaN", "null");
        Pattern.compile("href=\"([^\"]*/tables/[^\"]*)\"")
            .matcher(reply.body())
            .results()
            .forEach(
                link ->
                    assertThat(web.get(link.group(1)).header("Content-Type"))
                        .as(link.group(1))
                        .startsWith("text/csv"));
      }
    }
    assertThat(web.get("/stock/salcha.chum/goal").body()).contains("This stock has no escapements");
    assertThat(web.get("/stock/anvik/goal?from=1991").body())
        .contains("Too few years", "value=\"1991\"");
    assertThat(web.get("/stock/anvik/goal?shares=%3Cb%3E").body())
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(web.get("/stock/files-gone/goal").status()).isEqualTo(404);
  }

  @Test
  void aGoalIsNotAdoptedOverAChangeThatWasNotSeen() {
    String seen = office.store().find(Site.KIND, "salcha", Site.KEY).orElseThrow().version();
    folder.ok("stock adopt-goal --example chena --site salcha --species chinook");
    Web.Reply reply =
        web.post(
            "/stock/salcha/adopt",
            "by=AB&lower=1&upper=2&site=salcha.chinook+"
                + URLEncoder.encode(seen, StandardCharsets.UTF_8));
    assertThat(reply.status()).isEqualTo(412);
    assertThat(office.site("salcha").goals()).containsEntry("chinook", new Goal(2800, 5700));
  }

  @Test
  void aBiologistSetsSharesAndAdoptsAGoal() throws IOException {
    SimulatedSite.fill(folder, dir);
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(web.base() + "/stock");

      page.navigate(web.base() + "/stock/salcha.chinook/data");
      press(page, AriaRole.LINK, "Import harvest");
      page.getByLabel("File", new Page.GetByLabelOptions().setExact(true))
          .setInputFiles(dir.resolve("harvest.csv"));
      page.getByLabel("Your name").fill("AB");
      press(page, AriaRole.BUTTON, "Preview");
      press(page, AriaRole.BUTTON, "Import");
      shows(page, "20 unchanged");
      press(page, AriaRole.LINK, "Back to the stock");
      shows(page, "mixed: 2000 to 2019");

      press(page, AriaRole.LINK, "Broods");
      page.getByText("Harvest shares and more choices").click();
      page.locator("textarea").fill("mixed=25%\nmixed=50%");
      press(page, AriaRole.BUTTON, "Apply these");
      press(page, AriaRole.BUTTON, "Keep the shares");
      shows(page, "Kept 2 scenarios");
      Chromium.inspect(page, "stock-broods");

      press(page, AriaRole.LINK, "Goal");
      press(page, AriaRole.BUTTON, "Adopt this goal");
      shows(page, "is now 2,700 to 5,400");
      Chromium.inspect(page, "stock-site-goal");
    }
    assertThat(office.site("salcha").goals()).containsEntry("chinook", new Goal(2700, 5400));
  }

  @Test
  void aBiometricianFitsFilesAndBootstrapsTheCatchAgeModel() {
    folder.ok("stock examples --write", dir);
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(web.base() + "/stock");
      page.locator("input[name=broods]").setInputFiles(dir.resolve("chena-broods.csv"));
      press(page, AriaRole.BUTTON, "Analyse");
      shows(page, "3,547");

      page.navigate(web.base() + "/stock/copper/catch-age?draws=200");
      press(page, AriaRole.BUTTON, "Work out the errors");
      shows(page, "The errors come from 200 bootstrap draws");
      Chromium.inspect(page, "stock-catch-age");
      press(page, AriaRole.LINK, "See the sensitivity");
      shows(page, "23,105");
    }
  }
}

package org.towerlog.app.server.office;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.features.timing.Rivers;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.store.tower.SignOff;
import org.towerlog.sync.office.Role;

class PublicPageTest {
  private static final String PAGE = "/public/salcha";

  @TempDir Path folder;
  private TestOffice office;

  /**
   * Four days with 1, 2, 3 and 7 Chinook in every count, so 72 times that in a day; and two earlier
   * years.
   */
  @BeforeEach
  void start() {
    office = new TestOffice(folder.resolve("office"));
    office.commands.clock.set("2024-06-29T09:00");
    office.commands.withSalcha().ok("site add chena --name Chena --species chinook");
    Rivers.addHistory(office.commands, "salcha", MonthDay.of(6, 23), 2022, 2023);
    IntStream.of(0, 1, 2).forEach(day -> count(day, day + 1));
    count(3, 7);
  }

  @AfterEach
  void stop() {
    office.close();
  }

  private void count(int day, int fish) {
    office
        .workspace()
        .store()
        .edit(
            Author.typed("Tessa Tech", "Her reason"),
            edit ->
                IntStream.range(0, 24)
                    .mapToObj(
                        hour ->
                            edit.put(
                                Count.KIND,
                                "salcha",
                                new Count(
                                    Fieldwork.START.plusDays(day),
                                    hour,
                                    "",
                                    "Tessa Tech",
                                    1,
                                    null,
                                    Map.of(
                                        "chinook", new Passage(fish, 0), "chum", new Passage(0, 0)),
                                    "A bear at the tower",
                                    null)))
                    .toList());
  }

  private void signOff(int... days) {
    Workspace workspace = office.workspace();
    Site site = workspace.site("salcha");
    for (int day : days) {
      LocalDate date = Fieldwork.START.plusDays(day);
      workspace
          .store()
          .edit(
              Author.typed("Lena Lead", null),
              edit ->
                  edit.put(
                      SignOff.KIND,
                      "salcha",
                      new SignOff(
                          date, "Lena Lead", SignOffs.fingerprint(workspace, edit, site, date))));
    }
  }

  private Web.Reply get(String path, String... headers) {
    new Office(office.workspace()).publicPages().update();
    return office.web().get(path, headers);
  }

  private JsonNode chinook() {
    return get(PAGE + "/daily.json").json().get("species").get(0);
  }

  @Test
  void aRiverIsPublicOnlyWhileAnAdminHasChosenIt() {
    signOff(0);
    Web.Reply hidden = get(PAGE);
    assertThat(hidden.status()).isEqualTo(404);
    assertThat(hidden.body())
        .isEqualTo(get("/public/no-such").body())
        .doesNotContain("salcha", "chena");
    assertThat(
            office
                .web()
                .post(
                    "/office/publishing",
                    "site=salcha",
                    "Cookie",
                    office.session("Bo", Role.BIOLOGIST))
                .status())
        .isEqualTo(403);

    office.commands.ok("office publish salcha");
    assertThat(
            Stream.of(PAGE, PAGE + "/daily.csv", "/public/chena").map(path -> get(path).status()))
        .containsExactly(200, 200, 404);
    office.commands.ok("office publish salcha --undo");
    assertThat(get(PAGE + "/daily.json").status()).isEqualTo(404);
  }

  @Test
  void onlyDaysWhoseSignOffHoldsAreShownOrSummedWithNoNamesOrNotes() {
    office.commands.ok("office publish salcha");
    assertThat(get(PAGE).body()).contains("No day has been signed off");
    signOff(0, 1, 2);

    assertThat(chinook().get("days").findValuesAsText("cumulative"))
        .containsExactly("72.0", "216.0", "432.0");
    assertThat(chinook().get("other_years").findValuesAsText("year"))
        .containsExactly("2022", "2023");
    assertThat(get(PAGE + "/daily.csv").body()).contains("salcha,chinook,2024-06-27,tower,216");
    for (String path : List.of(PAGE, PAGE + "/daily.csv", PAGE + "/daily.json")) {
      assertThat(get(path).body())
          .containsIgnoringCase("preliminary")
          .doesNotContainIgnoringCase("Tessa", "Lena", "bear", "reason", "chena");
    }

    count(1, 5);
    assertThat(chinook().get("days").findValuesAsText("cumulative"))
        .containsExactly("72.0", "288.0");
    assertThat(chinook().get("rank").isNull()).isTrue();
    assertThat(get(PAGE).body())
        .contains("at least 288", "leaves out 1 day")
        .doesNotContain("That day: 360", "This year: 648", "That day: 504");
  }

  @Test
  void anUnchangedPageIsServedAsItWasMadeAlsoAfterARestart() {
    signOff(0);
    office.commands.ok("office publish salcha");
    Web.Reply first = get(PAGE);
    office.close();
    office.commands.clock.set("2024-06-29T15:00");

    assertThat(first.header("Cache-Control")).isEqualTo("public, max-age=60");
    assertThat(get(PAGE).body()).contains("Updated 29 Jun 2024, 09:00");
    assertThat(get(PAGE, "If-None-Match", first.header("ETag")).status()).isEqualTo(304);
  }

  @Test
  void anAdminPublishesARiverAndAStrangerReadsItAndSavesItsDays() throws IOException {
    signOff(0, 1, 2);
    try (Chromium desk = new Chromium();
        Chromium stranger = new Chromium()) {
      String[] cookie = office.session("Ada", Role.ADMIN).split("=");
      desk.context.addCookies(List.of(new Cookie(cookie[0], cookie[1]).setUrl(office.url())));
      Page admin = desk.open(office.url() + "/office/admin");
      admin.getByLabel("River to publish").selectOption("salcha");
      admin.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Publish")).click();
      String address = admin.locator("#publishing a").getAttribute("href");
      get(address);

      Page page = stranger.open(office.url() + address);
      PlaywrightAssertions.assertThat(page.locator("h1")).hasText("Salcha River");
      PlaywrightAssertions.assertThat(page.locator(".figure").first()).containsText("432");
      PlaywrightAssertions.assertThat(page.locator("figure").first()).containsText("2023");
      page.locator("figure .dates").first().press("ArrowLeft");
      PlaywrightAssertions.assertThat(page.locator(".reading").first()).isVisible();
      Chromium.inspect(page, "public");
      assertThat(
              Files.readAllLines(page.waitForDownload(() -> page.getByText("CSV").click()).path()))
          .hasSize(1 + 2 * 3);
    }
  }
}

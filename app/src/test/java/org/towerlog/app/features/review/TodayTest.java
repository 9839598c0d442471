package org.towerlog.app.features.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.app.Web;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.store.tower.SignOff;

/**
 * A river whose figures can be worked by hand. Each earlier year runs from 1 to 30 July, with no
 * fish on its first and last five days, and on the others 100 a day in 2021, 200 in 2022 and 300 in
 * 2023. This year has 2 Chinook in every count from 6 to 15 July, which is 144 a day.
 */
class TodayTest {
  private static final String TODAY = "/sites/alder/review";
  private static final String SIGN = TODAY + "/sign-off";
  private static final Author AB = Author.typed("AB", null);

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void start() {
    camp = new Camp(folder);
    camp.clock.set("2024-07-16T00:30");
    camp.ok("site add alder --name Alder --species chinook --goal chinook=1000-9000");
    LeadPin.set(camp.workspace(), "2468");
    camp.workspace()
        .store()
        .edit(
            AB,
            edit -> {
              for (int year = 2021; year <= 2023; year++) {
                Map<LocalDate, DailyHistory.PastDay> days = new TreeMap<>();
                for (int day = 1; day <= 30; day++) {
                  days.put(
                      LocalDate.of(year, 7, day),
                      new DailyHistory.PastDay(
                          day > 5 && day <= 25 ? 100 * (year - 2020) : 0,
                          DailyHistory.Source.TOWER));
                }
                edit.put(DailyHistory.KIND, "alder", new DailyHistory(year, "chinook", days));
              }
              for (int hour = 0; hour < 15 * 24; hour++) {
                if (hour != 9 * 24 + 13) {
                  edit.put(
                      Count.KIND, "alder", count(1 + hour / 24, hour % 24, hour < 5 * 24 ? 0 : 2));
                }
              }
              return edit.put(
                  Conditions.KIND,
                  "alder",
                  new Conditions(LocalDate.of(2024, 7, 15), 2, 85.0, 14.0, "<b>rain</b>"));
            });
  }

  private static Count count(int day, int hour, int fish) {
    return new Count(
        LocalDate.of(2024, 7, day),
        hour,
        "",
        "AB",
        1,
        null,
        Map.of("chinook", new Passage(fish, 0)),
        null,
        null);
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  @Test
  void theMorningFitsOneScreenAndEndsWithTheUpdateCopiedAndNothingLeftToDo() {
    try (Chromium browser = new Chromium()) {
      browser.context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
      Page page = browser.open(camp.web().base() + TODAY);
      assertThat(page.locator("#verdict")).containsText("Chinook have reached the goal.");
      assertThat(page.locator(".runs td strong"))
          .containsText(new String[] {"144", "1,440", "2,000", "3 of 4", "50%"});
      assertThat(page.locator("#needs .finding"))
          .containsText(new String[] {"13:00", "Not signed off: 15 days"});
      assertThat((Integer) page.evaluate("document.documentElement.scrollHeight"))
          .isLessThanOrEqualTo(900);
      readTheChart(page);
      Chromium.inspect(page, "today");

      page.fill("#sign-off [name=by]", "CD");
      page.fill("#sign-off [name=pin]", "2468");
      page.getByText("Sign off and copy the update").click();
      assertThat(page.locator("#signing")).containsText("Signed off by CD");
      assertThat((String) page.evaluate("navigator.clipboard.readText()"))
          .contains(
              "Alder, Monday 15 July 2024",
              "Signed off by CD",
              "24 of 24 hours counted",
              "85 cm, 14 °C",
              "<b>rain</b>",
              "Day: 144",
              "Season: 1,440",
              "Goal 1,000 to 9,000",
              "mean to this date 2,000",
              "rank 3 of 4",
              "Likely final");

      page.locator("#needs")
          .getByText("Sign off", new Locator.GetByTextOptions().setExact(true))
          .click();
      assertThat(page.locator("tbody tr")).hasCount(14);
      Chromium.inspect(page, "sign-off-range");
      page.getByText("Sign off these days").click();
      assertThat(page.locator("#needs")).containsText("Nothing needs you.");
    }
  }

  private static void readTheChart(Page page) {
    page.locator(".run-chart .dates").press("ArrowLeft");
    assertThat(page.locator(".reading"))
        .containsText(
            Pattern.compile(
                "14 Jul.*This year: 1,296.*mean: 1,800.*2023, last year: 2,700", Pattern.DOTALL));
    page.getByLabel("Pick out a year").selectOption("2021");
    assertThat(page.locator(".reading")).containsText("2021: 900");
    assertThat(page.locator(".line.picked")).hasAttribute("data-name", "2021");
    page.locator(".run-chart .total").hover(new Locator.HoverOptions().setPosition(1, 50));
    assertThat(page.locator(".reading")).containsText("Mon 1 Jul");
  }

  @Test
  void whileAFitRunsThePageShowsTheCountsAndNoFigureOfTheModels() throws InterruptedException {
    Web web = camp.web();
    Workspace workspace = camp.workspace();
    SeasonKey key = new SeasonKey(workspace.site("alder"), 2024, "chinook");
    assertThat(web.get(TODAY).body()).contains("3 of 4", "1,440");
    workspace.store().edit(AB, edit -> edit.put(Count.KIND, "alder", count(15, 3, 3)));
    CountDownLatch fitting = new CountDownLatch(1);
    Semaphore fitted = new Semaphore(0);
    Thread slow =
        new Thread(
            () ->
                workspace
                    .cache()
                    .fit(
                        new RunStatus.Key(key, LocalDate.of(2024, 7, 15)),
                        "",
                        none -> {
                          fitting.countDown();
                          fitted.acquireUninterruptibly();
                          return none;
                        }));
    slow.start();
    fitting.await();
    try (Chromium browser = new Chromium()) {
      browser.context.setExtraHTTPHeaders(Map.of());
      Page page = browser.open(web.base() + TODAY);
      assertThat(page.textContent("main"))
          .contains("Working out", "147", "1,443")
          .doesNotContain("3 of 4", "1,440");
      page.fill("#sign-off [name=pin]", "24");
      fitted.release();
      assertThat(page.locator("#runs")).containsText("3 of 4");
      assertThat(page.locator("#sign-off [name=pin]")).hasValue("24");
      assertThat(page.locator(".run-chart")).isVisible();
    } finally {
      fitted.release();
    }
  }

  @Test
  void thePinIsNotAskedForTheNextDayButIsForAnotherBrowserAndAfterTenMinutes() {
    Web.Reply first = sign(1, "&pin=2468&next=yes");
    assertThat(first.header("Location")).endsWith("/days/2024-07-02");
    String cookie =
        first.headers().allValues("Set-Cookie").stream()
            .filter(one -> one.startsWith("towerlog-lead"))
            .findFirst()
            .orElseThrow()
            .split(";")[0];

    assertThat(sign(2, "").status()).isEqualTo(422);
    assertThat(sign(2, "", "Cookie", "towerlog-lead=guess").status()).isEqualTo(422);
    camp.clock.set("2024-07-16T00:41");
    assertThat(sign(2, "", "Cookie", cookie).status()).isEqualTo(422);
    camp.clock.set("2024-07-16T00:39");
    assertThat(sign(2, "", "Cookie", cookie).status()).isLessThan(400);
  }

  @Test
  void aRangeIsNotSignedIfOneOfItsDaysHasChangedUnseen() {
    String form =
        "by=CD&pin=2468&from=2024-07-01&to=2024-07-02&2024-07-01=%s&2024-07-02=%s"
            .formatted(fingerprint(1), fingerprint(2));
    camp.workspace().store().edit(AB, edit -> edit.put(Count.KIND, "alder", count(2, 3, 1)));

    assertThat(camp.web().post(SIGN + "/range?year=2024", form).status()).isEqualTo(412);
    assertThat(camp.workspace().store().all(SignOff.KIND, "alder")).isEmpty();
  }

  @Test
  void theUpdateHasTheSisterRiverToo() {
    camp.ok("site add birch --name Birch --species chinook --sister alder");
    Workspace workspace = camp.workspace();
    assertThat(Update.of(workspace, workspace.site("birch"), LocalDate.of(2024, 7, 15)))
        .containsSubsequence(
            "Birch, Monday", "Not signed off", "no estimate", "Alder, Monday", "Day: 144");
  }

  @Test
  void aNewSiteHasAChecklistThatCanBeHidden() {
    camp.ok("site add birch --name Birch --species chinook");
    String page = "/sites/birch/review";
    assertThat(camp.web().get(page).body())
        .contains("Add earlier years", "PIN", "backup drive", "Connect to the office");
    camp.web().post(page + "/checklist", "");
    assertThat(camp.web().get(page).body()).doesNotContain("Add earlier years");
  }

  private Web.Reply sign(int day, String more, String... headers) {
    return camp.web()
        .post(
            SIGN + "?date=" + LocalDate.of(2024, 7, day),
            "by=CD&fingerprint=" + fingerprint(day) + more,
            headers);
  }

  private String fingerprint(int day) {
    return Morning.on(camp.workspace(), camp.workspace().site("alder"), LocalDate.of(2024, 7, day))
        .fingerprint();
  }
}

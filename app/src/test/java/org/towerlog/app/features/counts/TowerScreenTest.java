package org.towerlog.app.features.counts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Chromium;
import org.towerlog.store.tower.Count;

/** A technician's hour in Chromium, and each way in which a save could be lost. */
class TowerScreenTest extends OnTheTower {
  @BeforeEach
  void start() {
    open("14:00");
  }

  /** Keeps the page from learning the server's time, until the test lets it. */
  private List<Route> holdStateRequests() {
    assertThat(page.locator("#today")).containsText("No usable count yet");
    List<Route> held = new ArrayList<>();
    page.route("**/count/state*", held::add);
    return held;
  }

  @Test
  void aLiveTallyRunsItsTwentyMinutesAndChangesTheDaysFigure() {
    assertThat(page.locator("#due")).containsText("14:00 is due");
    assertThat(page.locator("#today")).containsText("No usable count yet");
    Chromium.inspect(page, "tower-entry");
    press("t", "f", "f", "f", "v", "j", "m", "u");
    page.locator("[data-mark='chum.up']").click();
    Chromium.inspect(page, "tower-tally");
    pass(20);
    assertThat(page.locator("#tallied-title")).containsText("Time is up");
    press("f", "2", "Enter");

    expectSaved("2024-07-20/14", "Chinook 3 up, 1 down; Chum 2; clarity 2; by AB");
    assertThat(page.locator("#today .figure strong").first()).hasText("6");
    Chromium.inspect(page, "tower-saved");
  }

  @Test
  void eachSpeciesAndDirectionHasASoundOfItsOwn() {
    press("t", "f", "v", "j", "m", "u");
    assertThat(page.evaluate("new Set(tones).size")).isEqualTo(6);
  }

  @Test
  void anHourWithNoFishTakesThreeKeysAndTheNextHourComesByItself() {
    press("n", "1", "Enter");
    expectSaved("2024-07-20/14", "Chinook 0; Chum 0; clarity 1; by AB");

    jump(60);
    assertThat(page.locator("h1")).hasText("15:00 count");
    press("4", "Enter", "0", "Enter", "3", "Enter");
    expectSaved("2024-07-20/15", "Chinook 4; Chum 0; clarity 3; by AB");

    jump(60);
    assertThat(page.getByText("Who is counting this shift?")).isVisible();
  }

  @Test
  void anEarlierHourIsFilledInWithItsOwnConfirmationAndASlipIsQueried() {
    press("n", "1", "Enter");
    expectSaved("2024-07-20/14", "Chinook 0; Chum 0; clarity 1; by AB");
    page.locator("#earlier").click();
    page.locator("#earlier").click();
    page.keyboard().type("120\n0\n4\n");
    assertThat(page.locator(".problem")).containsText("is 120 Chinook right?");
    press("Enter");

    expectSaved("2024-07-20/12", "Chinook 120; Chum 0; clarity 4; by AB");
    assertThat(page.locator("h1")).hasText("12:00 count");
    assertThat(page.locator("#done")).containsText("not used");
  }

  @Test
  void aBlankIsNotTakenForZeroAndCouldNotCountNeedsAReason() {
    jump(25);
    page.locator("#save").click();
    assertThat(page.locator(".problem")).containsText("Type 0 if you saw none");
    page.getByText("Could not count", new Page.GetByTextOptions().setExact(true)).click();
    press("Enter");
    assertThat(page.locator(".problem")).containsText("Say why");
    page.keyboard().type("<b>Bear</b> on the tower\n");
    expectSaved("2024-07-20/14", "Not counted: <b>Bear</b> on the tower; clarity not rated; by AB");
  }

  @Test
  void aReloadAClosedTabAndASecondTabLoseNoFish() {
    press("t", "f", "f");
    page.reload();
    expectTally("2");
    press("f");

    page.close();
    Page first = browser.open(camp.web().base());
    page = first;
    expectTally("3");

    page = browser.open(camp.web().base());
    expectTally("3");
    press("f");
    page.close();
    page = first;
    expectTally("4");
    press("f");
    expectTally("5");
  }

  @Test
  void aSleepingLaptopKeepsTheFishAndDoesNotCountTheTimeAsWatched() {
    // The two clocks are moved one after the other, and a reply between the two would see a jump.
    List<Route> held = holdStateRequests();
    press("t", "f");
    pass(12);
    jump(30);
    List.copyOf(held).forEach(Route::resume);
    assertThat(page.locator("#question")).containsText("interrupted");
    assertThat(page.locator("#timer")).hasText(Pattern.compile("^(8:00|7:\\d\\d)$"));
    expectTally("1");

    page.locator("#stop").click();
    press("2", "Enter");
    assertThat(page.getByText("No, I was away")).isFocused();
    press("Enter");
    assertThat(page.locator("#done")).containsText("Saved");
    assertThat(
            camp.web()
                .get("/api/v1/sites/salcha/counts/2024-07-20/14")
                .json()
                .get("minutes")
                .asDouble())
        .isBetween(12.0, 13.0);
  }

  @Test
  void aReplyFromBeforeASleepDoesNotSetTheClockBack() {
    String beforeSleep = camp.web().get("/sites/salcha/count/state?date=2024-07-20").body();
    List<Route> held = holdStateRequests();
    jump(1);
    page.waitForCondition(() -> !held.isEmpty());
    // No timer runs in this sleep, so the request is still open after it.
    page.clock().setSystemTime(((Number) page.evaluate("Date.now()")).longValue() + 3_600_000);
    assertThat(page.locator("#due")).containsText("15:00 is due");

    // The page asks for today's figures once it has taken the reply in.
    page.waitForRequest(
        "**/count/today*",
        () -> held.get(0).fulfill(new Route.FulfillOptions().setBody(beforeSleep)));
    assertThat(page.locator("#due")).containsText("15:00 is due");
  }

  @Test
  void aCountWaitsWhileTheServerIsDownAndIsSentWhenItIsBack() {
    press("t", "f");
    camp.close();
    press("f");
    pass(20);
    press("2", "Enter");
    assertThat(page.locator("#outbox")).containsText("Waiting to be saved");
    assertThat(page.locator("#outbox")).containsText("not answering");
    assertThat(page.locator("#done")).not().containsText("Saved");
    page.close();

    page = browser.open(camp.web().base());
    expectSaved("2024-07-20/14", "Chinook 2; Chum 0; clarity 2; by AB");
    assertThat(page.locator("#outbox")).isEmpty();
  }

  @Test
  void aCountWhoseReplyIsLostIsStoredOnce() {
    AtomicInteger sent = new AtomicInteger();
    page.route(
        "**/api/v1/**",
        route -> {
          APIResponse reply = route.fetch();
          if (sent.incrementAndGet() == 1) {
            route.abort();
          } else {
            route.fulfill(new Route.FulfillOptions().setResponse(reply));
          }
        });
    press("n", "1", "Enter");
    expectSaved("2024-07-20/14", "Chinook 0; Chum 0; clarity 1; by AB");
    assertThat(sent.get()).isEqualTo(2);
  }

  @Test
  void aCountThatMeetsAnotherIsKeptUntilSomeoneChooses() {
    jump(25);
    press("7", "Enter", "0", "Enter", "1");
    camp.web().put("/api/v1/sites/salcha/counts/2024-07-20/14", CountsApiTest.count(3, ""));
    press("Enter");
    assertThat(page.locator("#outbox")).containsText("already has another count: Chinook 3 up");

    page.getByText("Replace it with mine").click();
    assertThat(page.locator("#done")).containsText("Saved: Chinook 7");
    assertThat(camp.web().get("/api/v1/sites/salcha/counts/2024-07-20/14/history").json())
        .hasSize(2);
  }

  @Test
  void aCountThatMeetsAnotherCanGoToAnotherHour() {
    press("n", "1");
    camp.web().put("/api/v1/sites/salcha/counts/2024-07-20/14", CountsApiTest.count(3, ""));
    press("Enter");
    page.onceDialog(dialog -> dialog.accept("13"));
    page.getByText("Save mine in another hour").click();
    expectSaved("2024-07-20/13", "Chinook 0; Chum 0; clarity 1; by AB");
  }

  @Test
  void aCountThatEndsAfterMidnightKeepsItsOwnHour() {
    jump(9 * 60 + 50);
    page.getByLabel("Your name or initials").fill("CD");
    press("Enter", "t", "j");
    pass(20);
    press("3", "Enter");
    assertThat(page.locator("#saved")).containsText("20 Jul 23:00");
    assertThat(
            camp.web()
                .get("/api/v1/sites/salcha/counts/2024-07-20/23")
                .json()
                .at("/fish/chum/up")
                .asInt())
        .isEqualTo(1);
    assertThat(page.locator("h1")).hasText("00:00 count");
  }

  @Test
  void aClockThatJumpsBackWarnsButNeitherMovesTheTimerNorBlocksTheSave() {
    press("t", "f");
    pass(5);
    camp.clock.set("2023-07-20T09:00");
    page.clock().setSystemTime(System.currentTimeMillis() - Duration.ofDays(366).toMillis());
    page.clock().runFor(1000);
    assertThat(page.locator("#warnings")).containsText("The clock has jumped");
    assertThat(page.locator("#timer")).hasText(Pattern.compile("^(15:00|14:\\d\\d)$"));

    pass(15);
    assertThat(page.locator("#entry")).isVisible();
    press("2", "Enter");
    assertThat(page.locator("#saved")).containsText("20 Jul 14:00, Chinook 1");
    assertThat(page.locator("#warnings")).containsText("the last count is from 20 Jul 2024");
    assertThat(camp.web().get("/api/v1/sites/salcha/counts/2024-07-20/14").status()).isEqualTo(200);
  }

  @Test
  void aShiftIsTypedFromPaperAndSurvivesAReloadAndASlip() {
    page.getByText("Print a blank form").click();
    Chromium.inspect(page, "blank-form");
    page.navigate(camp.web().base() + "/sites/salcha/count/paper?date=2024-07-19");
    page.locator("[name=observer1]").focus();
    page.keyboard().type("EF\n2\n-1\n0\n2\n3\n0\n5\n\n\n1\n2\n0\n1\n4\n");
    page.reload();
    Chromium.inspect(page, "paper");

    page.getByText("Save these counts").click();
    assertThat(page.locator(".problem")).containsText("04:00");
    assertThat(camp.workspace().store().all(Count.KIND, "salcha")).isEmpty();
    page.keyboard().type("0");
    page.getByText("Save these counts").click();

    assertThat(page.locator("main")).containsText("Saved 5 counts");
    // One shift: 3 * (24 / 4) * (-1 + 3 + 2 + 4).
    assertThat(page.locator(".figure strong").first()).hasText("144");
  }
}

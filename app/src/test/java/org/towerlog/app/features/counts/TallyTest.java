package org.towerlog.app.features.counts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Chromium;
import org.towerlog.app.platform.workspace.Finding;

/** Each way in which the tally could drop, invent or misfile a fish. */
class TallyTest extends OnTheTower {
  private void answer(String label) {
    page.locator("#question")
        .getByText(label, new Locator.GetByTextOptions().setExact(true))
        .click();
  }

  @Test
  void aTallyLeftAtTwelveMinutesPastTakesNoFishOfTheNextHour() {
    open("11:00");
    press("t", "f");
    pass(12);
    page.close();
    jump(48);
    page = browser.open(camp.web().base());
    expectRefused("f", "The 11:00 count has ended");
    press("t", "f", "f");
    assertThat(page.locator("h1")).hasText("12:00 count");
    pass(20);
    press("2", "Enter");
    expectSaved("2024-07-20/12", "Chinook 2; Chum 0; clarity 2; by AB");

    page.getByText("Finish it").click();
    answer("No, I was away");
    press("1", "Enter");
    expectSaved("2024-07-20/11", "Chinook 1; Chum 0; clarity 1; 12# minutes; by AB");
  }

  @Test
  void keysCountAtTheNamePromptAndOnOtherPagesAndBeforeTheHour() {
    open(new Chromium(), "07:00", "--species chinook,chum --period 2");
    press("n", "1", "Enter");
    expectSaved("2024-07-20/07", "Chinook 0; Chum 0; clarity 1; by AB");
    expectRefused("f", "No count is running");
    expectRefused("t", "can start at 07:50");
    jump(53);
    assertThat(page.locator("#start")).containsText("Start the 08:00 count");
    jump(7);
    assertThat(page.locator("#who")).isVisible();
    press("t", "f");

    page.navigate(camp.web().base() + "/sites/salcha/count/conditions");
    press("f");
    page.locator("[name=level1]").focus();
    press("8", "f");
    expectTally("3");
    assertThat(page.locator("[name=level1]")).hasValue("8");
    page.locator("[name=weather1]").focus();
    expectRefused("f", "went into the text");
    press("Escape", "j");
    Chromium.inspect(page, "count-bar");
    pass(2);
    page.getByText("is not saved yet. Finish it").click();
    assertThat(page.locator("#who")).isVisible();
    page.keyboard().type("CD\n2\n");
    expectSaved("2024-07-20/08", "Chinook 3; Chum 1; clarity 2; by CD");
  }

  @Test
  void minusOneIsAFishDownAndSpaceAndEnterAreNoFishAndMuddyWaterIsNotFourChinook() {
    open(new Chromium(), "14:00", "--species chinook,chum --period 2");
    press("-", "1", "t");
    page.locator("[data-mark='chum.up']").click();
    press("Space", "Enter");
    pass(2);
    press("2", "Enter");
    expectSaved("2024-07-20/14", "Chinook 0 up, 1 down; Chum 1; clarity 2; by AB");

    jump(58);
    assertThat(page.locator("h1")).hasText("15:00 count");
    press("4", "Enter");
    assertThat(page.locator("#muddy")).containsText("Is that 4 Chinook?");
    press("Enter");
    expectSaved("2024-07-20/15", "clarity 4; by AB");
  }

  @Test
  void anHourInDoubtIsAskedAndALateStartReachesTheLead() {
    open(new Chromium(), "04:57", "--species chinook,chum --period 10");
    press("t", "f");
    assertThat(page.locator("h1")).hasText("05:00 count");
    pass(10);
    press("2", "Enter");
    assertThat(page.locator("#question")).containsText("It began at 04:57, and 04:00 has no count");
    answer("04:00 count");
    expectSaved("2024-07-20/04", "Chinook 1; Chum 0; clarity 2; by AB");
    assertThat(
            camp.web()
                .get("/api/v1/sites/salcha/counts/2024-07-20/4")
                .json()
                .get("started")
                .asText())
        .startsWith("04:57");
    assertThat(LateStarts.of(camp.workspace().store(), camp.workspace().site("salcha"), 2024))
        .extracting(Finding::text)
        .containsExactly("The 04:00 count began at 04:57, 57 minutes late. Is the hour right?");

    jump(115);
    assertThat(page.locator("h1")).hasText("07:00 count");
    page.keyboard().type("3\n-2\n1\n");
    assertThat(page.locator("#question").getByText("06:00 count")).isFocused();
    press("Enter");
    expectSaved("2024-07-20/06", "Chinook 3; Chum 0 up, 2 down; clarity 1; by AB");
  }

  @Test
  void onAPhoneTwoThumbsAndASlideCountAndALateTapHitsNothing() {
    open(Chromium.phone(), "14:00", "--species chinook,chum --period 2");
    page.locator("#start").tap();
    BoundingBox pad = page.locator(".tally").boundingBox();
    assertThat(pad.width * pad.height / (375 * 667)).isGreaterThan(0.75);
    CDPSession touch = browser.context.newCDPSession(page);
    touch(touch, "touchStart", "{x: 90, y: 200, id: 0}, {x: 280, y: 200, id: 1}");
    touch(touch, "touchEnd", "");
    touch(touch, "touchStart", "{x: 90, y: 200}");
    touch(touch, "touchMove", "{x: 90, y: 240}");
    touch(touch, "touchEnd", "");
    expectTally("2");

    page.addStyleTag(new Page.AddStyleTagOptions().setContent("#shield { animation: none }"));
    pass(2);
    page.touchscreen().tap(90, 400);
    assertThat(page.locator("#sign.bad")).containsText("Not counted");
    assertThat(page.locator("[name=clarity]:checked")).hasCount(0);
    page.addStyleTag(new Page.AddStyleTagOptions().setContent("#shield { animation: shield 1ms }"));
    assertThat(page.locator("#shield")).isHidden();
    assertThat(page.locator("#save"))
        .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
    assertThat(page.locator("#discard")).not().isInViewport();
    page.getByText("2 Good").tap();
    page.locator("#save").tap();
    expectSaved("2024-07-20/14", "Chinook 2; Chum 1; clarity 2; by AB");
  }

  private static void touch(CDPSession session, String type, String points) {
    JsonObject event =
        JsonParser.parseString("{type: " + type + ", touchPoints: [" + points + "]}")
            .getAsJsonObject();
    session.send("Input.dispatchTouchEvent", event);
  }

  @Test
  void sockeyeAreCountedByTensAndTheSecondBankFollowsInOneKey() {
    open(new Chromium(), "14:00", "--species sockeye --period 2 --sections left,right");
    press("t", "Shift+F", "f", "Shift+F", "u");
    page.locator("[data-tens]").click();
    pass(2);
    press("t", "f");
    pass(2);
    press("2", "Enter");
    expectSaved("2024-07-20/14/right", "Sockeye 1; clarity 2; by AB");
    press("Enter");
    expectSaved("2024-07-20/14/left", "Sockeye 21; clarity 2; by AB");
  }

  @Test
  void aWeirThatRestsAtNightIsNotAskedForClarityOrForItsDarkHours() {
    open(
        new Chromium(),
        "21:30",
        "--species chinook --gear weir --period 60 --hours 6-22 --day-start 16");
    assertThat(page.locator("#due")).hasText("21:00 is due. Next count at 06:00");
    assertThat(page.locator(".hours button")).hasCount(16);
    assertThat(page.locator(".hours button").first()).containsText("16");
    press("4", "Enter");
    answer("21:00 count");
    expectSaved("2024-07-20/21", "Chinook 4; clarity not rated; by AB");
  }

  @Test
  void theLaptopOpensAndCountsWithoutItsServerAndWithoutNewerFunctions() {
    open("14:00");
    browser.context.addInitScript(
        "delete AbortSignal.timeout; delete Array.prototype.toSorted; delete Array.prototype.at");
    page.evaluate("async () => { await navigator.serviceWorker.ready }");
    String base = camp.web().base();
    camp.close();
    jump(60);
    page.reload();
    assertThat(page.locator("#warnings")).containsText("not answering");
    press("t", "f");
    page.navigate(base + "/sites/salcha/review");
    press("f");
    page.locator("#stop").click();
    press("2", "Enter");
    assertThat(page.locator("#outbox")).containsText("Waiting to be saved");
    camp.server();
    jump(1);
    expectSaved("2024-07-20/15", "Chinook 2; Chum 0; clarity 2; # minutes; by AB");
  }

  @Test
  void anOldBrowserAndAFaultInAScriptAreEachCalledWhatTheyAre() {
    open("14:00");
    // Keeps the test's own watch for errors from seeing those that it causes.
    String expect =
        "for (const type of ['error', 'unhandledrejection']) addEventListener(type, e => e.preventDefault());";
    page.evaluate("() => { " + expect + " window.AbortController = undefined }");
    press("n", "1", "Enter");
    assertThat(page.locator("#fault")).containsText("AbortController");
    assertThat(page.locator("#outbox")).not().containsText("not answering");

    page.addInitScript(expect + "delete Element.prototype.replaceChildren");
    page.reload();
    assertThat(page.locator("#old-browser")).containsText("too old for Towerlog");
  }

  @Test
  void whatTheFirstReleaseLeftInTheBrowserIsStillSent() {
    open("14:05");
    page.evaluate(
        """
        () => {
          localStorage["towerlog.outbox.1721500000000-0.5"] = JSON.stringify({
            url: "/api/v1/sites/salcha/counts/2024-07-20/13?section=",
            label: "Sat 20 Jul 13:00, Chinook 5; Chum 0; clarity 1",
            body: { observer: "EF", clarity: 1, minutes: null, note: "", missed: "",
              fish: { chinook: { up: 5, down: 0 }, chum: { up: 0, down: 0 } } } });
          localStorage["towerlog.draft.salcha"] = JSON.stringify({
            slot: { start: Date.UTC(2024, 6, 20, 14), section: "" }, observer: "EF", typed: {},
            tally: { running: true, marks: ["chinook.up", "chum.down", "chinook.up"],
              watched: 18.5 * 60000, wall: Date.now() } });
        }""");
    page.reload();
    press("f");
    pass(2);
    press("2", "Enter");
    expectSaved("2024-07-20/13", "Chinook 5; Chum 0; clarity 1; by EF");
    expectSaved("2024-07-20/14", "Chinook 3; Chum 0 up, 1 down; clarity 2; by EF");
  }

  @Test
  void theNextShiftAndTheLeadSeeTheNotesAndALeapOfTheDateIsWarnedOf() {
    open("15:00");
    press("n", "1");
    page.locator("[name=note]").fill("Panel 3 is <torn>");
    press("Enter");
    expectSaved("2024-07-20/15", "Chinook 0; Chum 0; clarity 1; by AB");
    camp.web()
        .post("/sites/salcha/count/conditions?date=2024-07-20", "by=AB&level2=85&weather2=Rain");
    page.getByText("Leave a note for the next shift").click();
    page.getByLabel("Your note").fill("Bear by the trail");
    press("Enter");
    assertThat(page.locator("#handover")).containsText("“Bear by the trail” (AB, 20 Jul 15:00)");
    jump(60);
    assertThat(page.locator("#who")).isVisible();
    assertThat(page.locator("#handover")).containsText("Panel 3 is <torn>");
    assertThat(page.locator("#handover")).containsText("85 cm, weather Rain (20 Jul, shift 2)");
    assertThat(page.locator("#warnings")).not().containsText("Check the date");
    assertThat(camp.web().get("/sites/salcha/review").body()).contains("Panel 3 is", "Bear by");

    camp.clock.set("2025-07-20T16:00");
    page.reload();
    assertThat(page.locator("#warnings")).containsText("the laptop says 20 Jul 2025");
  }
}

package org.towerlog.app.features.counts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;
import org.towerlog.store.Address;
import org.towerlog.store.Lineage;
import org.towerlog.store.tower.Count;

/**
 * The Count screen in Chromium on 20 July 2024, with AB counting and the clocks in a test's hands.
 */
abstract class OnTheTower {
  /** Notes the voice and pitch of each tone that is played. */
  private static final String LISTEN =
      """
      window.tones = [];
      const start = OscillatorNode.prototype.start;
      OscillatorNode.prototype.start = function (time) {
        tones.push(`${this.type} ${this.frequency.value}`);
        start.call(this, time);
      };""";

  @TempDir Path folder;
  Camp camp;
  Chromium browser;
  Page page;

  void open(String time) {
    open(new Chromium(), time, "--species chinook,chum");
  }

  void open(Chromium chromium, String time, String options) {
    browser = chromium;
    camp = new Camp(folder);
    camp.clock.set("2024-07-20T" + time);
    camp.ok("site add salcha --name Salcha " + options);
    browser.context.clock().install();
    browser.context.addInitScript(LISTEN);
    page = browser.open(camp.web().base());
    page.getByLabel("Your name or initials").fill("AB");
    press("Enter");
  }

  @AfterEach
  void stop() {
    if (camp != null) {
      camp.close();
      browser.close();
    }
  }

  void press(String... keys) {
    Stream.of(keys).forEach(page.keyboard()::press);
  }

  /** Lets time pass in the browser and at the server alike, a minute at a time. */
  void pass(int minutes) {
    for (int i = 0; i < minutes; i++) {
      jump(1);
    }
  }

  /** Moves both clocks on at once, as when the lid is closed. */
  void jump(int minutes) {
    camp.clock.set(camp.clock.instant().plus(Duration.ofMinutes(minutes)));
    browser.context.clock().fastForward(minutes * 60_000L);
  }

  /** Waits until the count is stored, once, and the page knows it. */
  void expectSaved(String key, String summary) {
    Address address = new Address("salcha", "count", key);
    page.waitForCondition(() -> !camp.workspace().store().history(address).newestFirst().isEmpty());
    assertThat(page.locator("#outbox")).isEmpty();
    Lineage history = camp.workspace().store().history(address);
    assertThat(history.newestFirst()).hasSize(1);
    assertThat(CountWords.summary(Count.KIND.decode(history.current().body())))
        .matches(summary.replace("#", "[\\d.]*"));
  }

  void expectTally(String chinookUp) {
    assertThat(page.locator("[data-mark='chinook.up'] strong")).hasText(chinookUp);
  }

  void expectRefused(String key, String why) {
    page.evaluate("tones.length = 0");
    press(key);
    assertThat(page.locator("#sign.bad")).containsText(why);
    assertThat((List<?>) page.evaluate("tones")).as("the siren's notes").hasSize(6);
  }
}

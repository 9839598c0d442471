package org.towerlog.app.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.store.Author;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

class ChecksTest {
  private static final LocalDate DAY = LocalDate.of(2024, 7, 19);

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void start() {
    camp = new Camp(folder).withSalcha();
    camp.clock.set("2024-07-20T00:30");
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  /** Saves a day's hours from midnight, each as "clarity:chinook", or "-" for nothing. */
  private void count(LocalDate date, String hours) {
    String[] each = hours.strip().split(" ");
    for (int hour = 0; hour < each.length; hour++) {
      if (!each[hour].equals("-")) {
        String[] cell = each[hour].split(":");
        Map<String, Passage> fish =
            cell.length == 1
                ? Map.of()
                : Map.of("chinook", Passage.ofNet(Integer.parseInt(cell[1])));
        Count count =
            new Count(date, hour, "", "AB", Integer.valueOf(cell[0]), null, fish, null, null);
        camp.workspace()
            .store()
            .edit(Author.typed("AB", null), edit -> edit.put(Count.KIND, "salcha", count));
      }
    }
  }

  private List<Finding> open() {
    return Review.of(camp.workspace(), camp.workspace().site("salcha"), 2024).open();
  }

  private void expectOnly(String hours, String check, String words) {
    count(DAY, hours + " 1:0".repeat(24 - hours.split(" ").length));
    assertThat(open())
        .singleElement()
        .satisfies(f -> assertThat(f.check() + " " + f.text()).startsWith(check).contains(words));
  }

  @Test
  void anOrdinaryDayRaisesNothing() {
    count(DAY, "1:1 1:1 1:1 2:2 2:9 3:4 5 5" + " 1:3".repeat(16));
    assertThat(open()).isEmpty();
  }

  @Test
  void missingHoursAreNamed() {
    expectOnly("1:0 - - 1:0 -", "missing", "01:00 to 02:00, 04:00");
  }

  @Test
  void aCountUnderUnusableClarityIsFound() {
    expectOnly("1:0 4:3", "unusable", "01:00");
  }

  @Test
  void countsThatRepeatTheClarityAreFound() {
    expectOnly("2:2 2:2 3:3 2:2 1:1", "echo", "00:00 to 04:00");
  }

  @Test
  void aSpikeIsFound() {
    expectOnly("1:2 1:3 1:33 1:4", "spike", "33 Chinook at 02:00");
  }

  @Test
  void aSpikeAmongMuddyHoursIsSetAgainstTheWholeDay() {
    expectOnly("5 5 5 1:1200 5 5 5 5", "spike", "1,200 Chinook at 03:00");
  }

  @Test
  void aShiftOneCountShortIsFound() {
    expectOnly("1:0 1:0 1:0 5 5 5 5 5", "short-shift", "Shift 1");
  }

  @Test
  void theTechnicianHearsOfAShortShiftWhileItCanStillBeSaved() {
    count(DAY, "1:0 1:0 1:0 5 5 5");
    camp.clock.set("2024-07-19T06:05");
    assertThat(camp.web().get("/sites/salcha/count/today").body())
        .contains("one usable count short", "06:00 to 07:00");
  }

  @Test
  void theHourThatTheClocksSkipIsNotMissed() {
    camp.clock.set("2024-03-11T00:30");
    count(LocalDate.of(2024, 3, 10), "1:0 1:0 -" + " 1:0".repeat(21));
    assertThat(open()).isEmpty();
  }

  @Test
  void aDismissalLapsesWhenTheFactsChange() {
    expectOnly("1:2 1:3 1:33 1:4", "spike", "33");
    camp.web()
        .post(
            "/sites/salcha/review/dismiss",
            "by=CD&note=A+school&date=" + DAY + "&finding=" + open().get(0).id());
    assertThat(open()).isEmpty();

    expectOnly("1:2 1:3 1:330 1:4", "spike", "330");
  }

  @Test
  void theDailyMessageFitsHoweverManySpeciesThereAre() {
    count(DAY, "1:2 ".repeat(24));
    assertThat(message("salcha"))
        .isEqualTo(
            "SALCHA 19 Jul unsigned: Chinook 144 (90% 144 to 144) tower, season 144. Chum no estimate.");

    camp.ok(
        "site add many --name Many --species "
            + IntStream.range(0, 8)
                .mapToObj(i -> "a-long-name-for-a-fish-" + i)
                .collect(Collectors.joining(",")));
    assertThat(message("many")).hasSizeLessThanOrEqualTo(160).endsWith("+4 species");
  }

  private String message(String id) {
    Site site = camp.workspace().site(id);
    return DailyMessage.of(
        site, DAY, Seasons.all(camp.workspace(), site, site.seasonOf(DAY)), false);
  }

  @Test
  void wrongPinsAreRateLimitedAndASignOffOfWhatWasNotSeenIsRefused() {
    count(DAY, "1:2");
    LeadPin.set(camp.workspace(), "2468");
    IntFunction<Integer> sign =
        pin ->
            camp.web()
                .post(
                    "/sites/salcha/review/sign-off?date=" + DAY, "by=CD&fingerprint=old&pin=" + pin)
                .status();

    assertThat(sign.apply(2468)).isEqualTo(412);
    assertThat(IntStream.range(1000, 1006).mapToObj(sign))
        .containsExactly(422, 422, 422, 422, 422, 429);
    assertThat(sign.apply(2468)).isEqualTo(429);
  }
}

package org.towerlog.app.features.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.changes.Logbook.DAYS;
import static org.towerlog.app.features.changes.Logbook.fish;
import static org.towerlog.app.features.changes.Logbook.importSheet;
import static org.towerlog.app.features.changes.Logbook.standing;
import static org.towerlog.app.features.changes.Logbook.tally;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Camp;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.HandoverNote;

class MovesTest extends AtTheCreek {
  private static final String MOVE = "move counts --site creek" + DAYS;

  @Test
  void aRangeMovesAcrossMidnightOntoItselfWithItsTimes() {
    count("creek", 22, 1, 2, 3);
    assertThat(camp.ok(MOVE + "--by-hours 1").err()).contains("3 counts", "1 hour later");
    assertThat(fish(camp, "creek")).isEqualTo("23=1 24=2 25=3");
    assertThat(camp.workspace().store().all(CountTimes.KIND, "creek"))
        .extracting(times -> times.value().key() + " " + times.value().parts().get(0).start())
        .containsExactly("2024-07-01/23 23:05", "2024-07-02/00 00:05", "2024-07-02/01 01:05");
    camp.ok("check");
  }

  @Test
  void aYearThatWasAheadIsLeftEmptyAndTheWaterGoesWithTheCounts() {
    count("creek", 0, 1, 2);
    Conditions water = new Conditions(LocalDate.of(2024, 7, 1), 1, 85.0, null, null);
    camp.workspace()
        .store()
        .edit(Author.typed("AB", null), edit -> edit.put(Conditions.KIND, "creek", water));
    HandoverNote note = new HandoverNote(water.date(), LocalTime.NOON, "AB", "Panel 3 is torn");
    camp.workspace()
        .store()
        .edit(Author.typed("AB", null), edit -> edit.put(HandoverNote.KIND, "creek", note));
    camp.ok(MOVE + "--by-years -1");
    assertThat(camp.workspace().store().periods(HandoverNote.KIND, "creek"))
        .containsExactly("2023-07-01");
    assertThat(camp.json("site list").get(0).get("years").toString()).isEqualTo("[2023]");
    assertThat(camp.workspace().store().periods(Conditions.KIND, "creek"))
        .containsExactly("2023-07-01");
    assertThat(importSheet(camp, "2024.csv", 0, 7).out()).contains("1 new");
  }

  @Test
  void aMoveThatWouldLoseOrHideFishIsRefusedWhole() {
    camp.ok("site add lake --name Lake --species coho");
    camp.ok("site add banks --name Banks --species chinook --sections left,right");
    count("creek", 22, 1, 2, 3);
    count("creek", -24 * 123, 4);
    List<String> before = standing(camp.workspace());
    String day = "move counts --site creek --from 2024-07-01 --to 2024-07-01 ";
    assertThat(camp.refused(day + "--by-hours 1")).contains("in the way", "2024-07-02 00:00");
    assertThat(camp.refused(MOVE + "--by-years 2")).contains("future");
    assertThat(camp.refused(MOVE + "--by-hours 0")).contains("where they are");
    assertThat(camp.refused(MOVE + "--to-site lake")).contains("does not count chinook");
    assertThat(camp.refused(MOVE + "--to-site banks")).contains("whole river", "left, right");
    assertThat(camp.refused(MOVE + "--to-site sea")).contains("no site 'sea'");
    assertThat(camp.refused(day.replace("07-01", "02-29") + "--by-years -1"))
        .contains("29 February");
    assertThat(camp.refused(day.replace("07-01", "08-01") + "--by-years -1")).contains("no counts");
    assertThat(camp.run(MOVE + "--by-hours 1 --by-years 1").status()).isEqualTo(2);
    assertThat(standing(camp.workspace())).isEqualTo(before);
  }

  @Test
  void aCountThatWasCorrectedAfterAMoveGoesBackAsCorrected() {
    count("creek", 0, 1, 2, 3);
    camp.ok(MOVE + "--by-hours 1");
    count("creek", 2, 20);
    assertThat(camp.ok("undo --last --site creek").out())
        .contains("02:00 as AB saved it", "back to 2024-07-01 01:00");
    assertThat(fish(camp, "creek")).isEqualTo("0=1 1=20 2=3");
  }

  @Test
  void countsWhoseOldHoursHaveBeenTakenStayWhereTheyAre() {
    count("creek", 0, 1, 2, 3, 4);
    camp.ok(MOVE + "--by-hours 2");
    count("creek", 0, 99);
    assertThat(camp.ok("undo --last --site creek").out()).contains("3 records saved since");
    assertThat(fish(camp, "creek")).isEqualTo("0=99 1=2 2=1 3=4 4=3");
  }

  @Test
  void aMistypedSiteIsMergedAndHoursThatBothHaveBecomeConflicts() {
    camp.ok("site add crick --name Crick --species chinook");
    camp.ok("site add fork --name Fork --species chinook --sister crick");
    count("creek", 0, 1, 2);
    count("crick", 0, 1, 20, 30);
    List<String> before = standing(camp.workspace());

    assertThat(camp.ok("site merge crick --into creek").err())
        .contains("2024-07-01 01:00", "conflict");
    assertThat(fish(camp, "creek")).isEqualTo("0=1 1=2 2=30");
    assertThat(camp.workspace().store().conflicts("creek"))
        .extracting(Address::key)
        .containsExactly("2024-07-01/01");
    assertThat(camp.json("site list").findValuesAsText("site")).containsExactly("creek", "fork");
    assertThat(camp.workspace().site("fork").sister()).isEqualTo("creek");

    camp.ok("undo --last --site crick");
    assertThat(standing(camp.workspace())).isEqualTo(before);
  }

  @Test
  void theMergeOfAnEmptySiteIsTheRightSitesLastChangeToo() {
    importSheet(camp, "a.csv", 0, 1);
    camp.ok("site add crick --name Crick --species chinook");
    List<String> before = standing(camp.workspace());
    camp.ok("site merge crick --into creek");
    camp.ok("undo --last --site creek");
    assertThat(standing(camp.workspace())).isEqualTo(before);
  }

  @Test
  void aCountThatWinsAConflictKeepsItsOwnTimes() {
    CountTimes late =
        new CountTimes(
            LocalDate.of(2024, 7, 1),
            0,
            "",
            List.of(new CountTimes.Part(LocalTime.of(0, 30), null)));
    Address hour = new Address("creek", "count", late.key());
    try (Camp other = secondLaptop()) {
      count("creek", 0, 1);
      tally(other.workspace(), "creek", 0, 2);
      other
          .workspace()
          .store()
          .edit(Author.typed("CD", null), edit -> edit.put(CountTimes.KIND, "creek", late));
      takeFrom(other);
      camp.ok(
          "sync resolve --by Lead --reason Video",
          other.workspace().store().history(hour).current().id());
    }
    assertThat(camp.workspace().store().conflicts("creek")).isEmpty();
    assertThat(camp.workspace().store().all(CountTimes.KIND, "creek").get(0).value())
        .isEqualTo(late);
  }

  @Test
  void countsThatComeAfterAMergeOrARenameArePointedOutAndCanFollow() {
    camp.ok("site add crick --name Crick --species chinook");
    camp.ok("site add lake --name Lake --species cohoe");
    try (Camp other = secondLaptop()) {
      camp.ok("site merge crick --into creek");
      camp.ok("site rename-species lake --from cohoe --to coho");
      tally(other.workspace(), "crick", 0, 5);
      tally(other.workspace(), "lake", 0, 6);
      takeFrom(other);
    }
    assertThat(camp.web().get("/sites/lake/changes").body())
        .contains("crick was merged away", "former name cohoe");
    camp.ok("site merge crick --into creek");
    camp.ok("site rename-species lake --from cohoe --to coho");
    assertThat(fish(camp, "creek")).isEqualTo("0=5");
    assertThat(camp.web().get("/sites/lake/changes").body()).doesNotContain("no estimate uses");
  }

  @Test
  void aMistypedSpeciesIsCorrectedEverywhereAndAnUndoReachesLaterCounts() {
    camp.ok("site add lake --name Lake --species sokeye,pink --goal sokeye=10-20");
    count("lake", 0, 1, 2, 3, 4);
    DailyHistory history =
        new DailyHistory(
            2020,
            "sokeye",
            Map.of(
                LocalDate.of(2020, 7, 1),
                new DailyHistory.PastDay(9, DailyHistory.Source.values()[0])));
    camp.workspace()
        .store()
        .edit(Author.typed("AB", null), edit -> edit.put(DailyHistory.KIND, "lake", history));
    String daily = "daily --site lake --year 2024 --format csv --species ";
    String before = camp.ok(daily + "sokeye").out();

    camp.ok("site rename-species lake --from sokeye --to sockeye");
    assertThat(camp.ok(daily + "sockeye").out()).isEqualTo(before);
    assertThat(camp.workspace().site("lake").goals()).containsOnlyKeys("sockeye");
    assertThat(camp.workspace().store().find(DailyHistory.KIND, "lake", "2020/sockeye"))
        .isPresent();
    assertThat(standing(camp.workspace()).toString()).doesNotContain("sokeye");

    count("lake", 4, 5);
    camp.ok("undo --last --site lake");
    assertThat(standing(camp.workspace()).toString()).doesNotContain("sockeye");
    assertThat(fish(camp, "lake")).isEqualTo("0=1 1=2 2=3 3=4 4=5");
  }

  @Test
  void twoNamesOfOneSpeciesAreJoinedUnlessAnHourHasFishUnderBoth() {
    camp.ok("site add lake --name Lake --species coho,cohoe");
    String hour = "/api/v1/sites/lake/counts/2024-07-01/";
    String body =
        "{'observer':'AB','clarity':1,'fish':{'coho':{'up':%d,'down':0},'cohoe':{'up':4,'down':0}}}";
    camp.web().put(hour + 0, body.formatted(0));
    camp.ok("site rename-species lake --from cohoe --to coho");
    assertThat(camp.web().get(hour + 0).json().get("fish").toString())
        .contains("4")
        .doesNotContain("cohoe");
    camp.ok("undo --last --site lake");
    camp.web().put(hour + 1, body.formatted(2));
    assertThat(camp.refused("site rename-species lake --from cohoe --to coho"))
        .contains("01:00", "under both");
  }

  @Test
  void aRetiredSiteOrAnotherCampsNoLongerFailsASync() {
    camp.ok("site add crick --name Crick --species chinook");
    count("crick", 0, 1);
    try (TestOffice office = new TestOffice(folder.resolve("office"));
        Camp other = new Camp(folder.resolve("other"))) {
      other.ok("site add alder --name Alder --species coho");
      tally(other.workspace(), "alder", 0, 7);
      assertThat(takeFrom(other).err()).contains("Warning", "adds the site alder");
      assertThat(
              camp.refused(
                  "sync --office", office.url(), "--token", office.token("Laptop", "creek")))
          .contains("alder, crick", "set-aside");

      assertThat(camp.ok("site retire crick").out()).contains("Retired crick");
      assertThat(camp.ok("site retire alder").out()).contains("Set alder aside");
      assertThat(camp.ok("sync").out()).contains("lacks nothing");
      assertThat(camp.json("site list").findValuesAsText("site")).containsExactly("creek");
      assertThat(camp.workspace().findSite("alder"))
          .as("nothing that could reach its camp")
          .isPresent();
      assertThat(camp.ok("sync export", folder.resolve("stick")).out()).doesNotContain("alder");
    }
    camp.ok("undo --last --site crick");
    camp.ok("undo --last --site alder");
    assertThat(camp.json("site list")).hasSize(3);
    assertThat(fish(camp, "alder") + " " + fish(camp, "crick")).isEqualTo("0=7 0=1");
  }

  @Test
  void aMoveBetweenSitesIsNotUndoneWhereOnlyOneOfThemIsKnown() {
    camp.ok("site add fork --name Fork --species chinook");
    count("creek", 0, 1);
    camp.ok(MOVE + "--to-site fork");
    assertThat(fish(camp, "creek") + "/" + fish(camp, "fork")).isEqualTo("/0=1");
    try (Camp other = new Camp(folder.resolve("other"))) {
      camp.ok("sync export --sites fork", folder.resolve("stick"));
      other.ok("sync import", folder.resolve("stick"));
      assertThat(other.refused("undo --last --site fork"))
          .contains("creek is not on this computer");
    }
  }
}

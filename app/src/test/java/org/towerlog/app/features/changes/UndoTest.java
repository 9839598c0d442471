package org.towerlog.app.features.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.changes.Logbook.fish;
import static org.towerlog.app.features.changes.Logbook.importSheet;
import static org.towerlog.app.features.changes.Logbook.standing;
import static org.towerlog.app.features.changes.Logbook.tally;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towerlog.app.Camp;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.tower.Count;
import org.towerlog.testing.Shared;

class UndoTest extends AtTheCreek {
  @Test
  void aWrongFileIsTakenBackAndWhatWasCorrectedSinceIsKeptAndListed() {
    importSheet(camp, "right.csv", 0, 5, 6, 7);
    String said = importSheet(camp, "wrong.csv", 1, 60, 70, 80, 90).out();
    count("creek", 2, 71);
    assertThat(said).contains("towerlog undo " + change(0) + " --site creek");

    JsonNode listed = camp.json("changes --site creek");
    assertThat(listed.findValuesAsText("what"))
        .containsExactly("Imported from wrong.csv", "Imported from right.csv");
    assertThat(listed.findValuesAsText("records")).containsExactly("4", "3");
    assertThat(listed.get(0).get("who").asText()).isEqualTo("Lead");
    assertThat(listed.get(0).get("when").asText()).isEqualTo("2025-08-01T12:00:00-08:00");

    assertThat(camp.ok("undo --last --dry-run --site creek").out())
        .contains("removes 2 counts and puts back 1 count", "2024-07-01 02:00");
    assertThat(fish(camp, "creek")).isEqualTo("0=5 1=60 2=71 3=80 4=90");

    Camp.Result undone = camp.ok("undo --last --site creek");
    assertThat(undone.err()).contains("Warning: Undoing change");
    assertThat(undone.out())
        .contains("Kept the count of 2024-07-01 02:00 as AB saved it (Recounted)");
    assertThat(fish(camp, "creek")).isEqualTo("0=5 1=6 2=71");
    assertThat(camp.refused("undo --site creek", change(1))).contains("undone already", change(0));

    camp.ok("undo --last --site creek");
    assertThat(fish(camp, "creek")).isEqualTo("0=5 1=60 2=71 3=80 4=90");
  }

  @Test
  void changesAreUndoneInAnyOrderAndAnUndoneFileCanBeImportedAgain() {
    importSheet(camp, "a.csv", 0, 1, 1);
    importSheet(camp, "b.csv", 1, 2, 2);
    importSheet(camp, "c.csv", 1, 3);
    camp.ok("undo 2 --site creek");
    assertThat(fish(camp, "creek")).isEqualTo("0=1 1=3");
    camp.ok("undo 3 --site creek");
    assertThat(fish(camp, "creek")).as("b stays undone").isEqualTo("0=1 1=1");
    camp.ok("undo 1 --site creek");
    assertThat(fish(camp, "creek")).isEmpty();

    assertThat(importSheet(camp, "a.csv", 0, 1, 1).out()).contains("2 new");
    assertThat(camp.refused("undo 1 --site creek")).contains("undone already");
    assertThat(fish(camp, "creek")).isEqualTo("0=1 1=1");
  }

  @Test
  void hoursInWhichTheRightFileAgreedWithTheWrongOneOutlastTheUndo() {
    importSheet(
        camp, "wrong.csv", 0, IntStream.range(0, 30).map(h -> h % 3 == 0 ? 4 : 9).toArray());
    importSheet(camp, "right.csv", 0, IntStream.range(0, 24).map(h -> 4).toArray());
    assertThat(camp.json("changes --site creek").get(0).get("records").asInt()).isEqualTo(16);
    camp.ok("undo 1 --site creek");
    assertThat(fish(camp, "creek").split(" ")).hasSize(24).allMatch(hour -> hour.endsWith("=4"));
  }

  @Test
  void theLastChangeIsTheLastMadeWhateverTheClockSaid() {
    camp.clock.set("2026-08-01T12:00");
    importSheet(camp, "ahead.csv", 0, 1);
    camp.clock.set("2025-08-01T12:00");
    importSheet(camp, "later.csv", 1, 2);
    try (Camp other = secondLaptop()) {
      other.ok("undo --last --site creek");
      assertThat(fish(other, "creek")).isEqualTo("0=1");
    }
  }

  @Test
  void anImportByTheFirstReleaseIsKnownByItsTimeAndReason() {
    for (int fish : new int[] {3, 8}) {
      camp.clock.set("2025-08-01T1" + fish + ":00");
      camp.workspace()
          .store()
          .edit(
              new Author("Lead", "Imported from sheet.csv", true),
              edit ->
                  IntStream.range(0, fish / 2)
                      .mapToObj(
                          hour ->
                              edit.put(Count.KIND, "creek", Logbook.count("chinook", hour, fish)))
                      .toList());
    }
    assertThat(camp.json("changes --site creek").findValuesAsText("records"))
        .containsExactly("4", "1");
    camp.ok("undo --last --site creek");
    assertThat(fish(camp, "creek")).isEqualTo("0=3");
    camp.ok("undo --site creek", change(2));
    assertThat(fish(camp, "creek")).isEmpty();
  }

  @Test
  void anImportThatConflictsWithAnotherLaptopsCountGivesWayToIt() {
    try (Camp other = secondLaptop()) {
      tally(other.workspace(), "creek", 0, 9);
      importSheet(camp, "a.csv", 0, 1, 2);
      takeFrom(other);
    }
    camp.ok("undo --last --site creek");
    assertThat(fish(camp, "creek")).isEqualTo("0=9");
    assertThat(camp.workspace().store().conflicts("creek")).isEmpty();
  }

  @Test
  void aReasonThatWasPastedFromAHistoryMakesNoChange() {
    importSheet(camp, "a.csv", 0, 1);
    Address first = new Address("creek", "count", "2024-07-01/00");
    String reason = camp.workspace().store().history(first).current().author().reason();
    camp.workspace()
        .store()
        .edit(
            Author.typed("Lead", reason),
            edit -> edit.put(Count.KIND, "creek", Logbook.count("chinook", 0, 2)));
    assertThat(camp.refused("undo --last --site creek")).contains("saved again since");
    assertThat(fish(camp, "creek")).isEqualTo("0=2");
  }

  @Test
  void aRealSeasonUnderAnotherRiversSheetsComesBackThoughItsOwnWereImportedAgain() {
    camp.withSalcha().importSheets("Salcha");
    List<String> before = standing(camp.workspace());
    Function<String, Path> sheet =
        name -> Shared.file("field-data/chena-salcha-2024/tower/Chena" + name + "_vis20min.csv");
    camp.ok(
        "import tower-sheets --year 2024 --site salcha --clarity",
        sheet.apply("Clarity"),
        "--counts",
        "chinook=" + sheet.apply("King"),
        "--counts",
        "chum=" + sheet.apply("Chum"));
    camp.importSheets("Salcha");
    assertThat(standing(camp.workspace()).size()).isGreaterThan(before.size());

    camp.ok("undo 2 --site salcha");
    assertThat(standing(camp.workspace())).isEqualTo(before);
  }

  @Test
  void aChangeMustBeNamedOnceAndExist() {
    assertThat(camp.refused("undo --last --site creek")).contains("no import, move or merge");
    assertThat(camp.refused("undo 7 --site creek")).contains("no change '7'");
    assertThat(camp.refused("changes --site crick")).contains("no site 'crick'");
    assertThat(camp.run("undo --site creek").status()).isEqualTo(2);
    assertThat(camp.run("undo 7 --last --site creek").status()).isEqualTo(2);
  }
}

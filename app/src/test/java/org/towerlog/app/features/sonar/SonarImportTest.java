package org.towerlog.app.features.sonar;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.features.sonar.imports.Watcher;
import org.towerlog.store.Address;
import org.towerlog.store.site.Site;

class SonarImportTest {
  private static final String IMPORT = "import sonar --site creek --station left";

  @TempDir private Path files;
  private Camp camp;

  @BeforeEach
  void addASiteWithOneSpecies(@TempDir Path data) {
    camp = new Camp(data);
    camp.ok("site add creek --name Creek --species sockeye --stations left,right");
    camp.ok("sonar station right --site creek --year 2025 --unused");
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private List<Integer> lengths() {
    return camp.json("sonar fish --site creek --year 2025").findValues("length_mm").stream()
        .map(JsonNode::asInt)
        .toList();
  }

  private Path export(String folder, String editor, String cm) throws IOException {
    return Exports.write(
        files.resolve(folder),
        Exports.arisName(3, editor),
        Exports.aris(3, editor, "Up " + cm + " 03:05:00 1"));
  }

  @Test
  void aFolderBecomesADayAndOneBadFileDoesNotStopIt() throws IOException {
    Exports.write(Exports.day(files), "FCe_2025-07-22_000000_ID_.txt", "");
    Exports.write(files, "2025-07-21_000000.aris", "not an export");
    assertThat(camp.ok(IMPORT + " --dry-run", files).out()).contains("24 new");
    assertThat(lengths()).isEmpty();
    Camp.Result result = camp.ok(IMPORT, files);
    assertThat(result.err())
        .contains("FCe_2025-07-22_000000_ID_.txt is empty")
        .doesNotContain(".aris");
    JsonNode day = camp.json("daily --site creek --year 2025 --species sockeye").get(0);
    assertThat(day.get("method").asText()).isEqualTo("sonar");
    assertThat(day.get("estimate").asDouble()).isEqualTo(72);
    assertThat(camp.ok(IMPORT, files).out()).contains("0 new, 0 changed, 24 unchanged");
  }

  @Test
  void theDayInProgressAndADayWithAStationMissingHaveNoEstimate() throws IOException {
    camp.ok(IMPORT, Exports.day(files));
    camp.clock.set("2025-07-21T23:30");
    assertThat(camp.json("daily --site creek --year 2025 --species sockeye --method sonar"))
        .isEmpty();
    camp.clock.set("2025-07-22T08:00");
    camp.ok("sonar station right --site creek --year 2025 --from 2025-07-21");
    Camp.Result daily = camp.ok("daily --site creek --year 2025 --species sockeye --format json");
    assertThat(daily.json()).isEmpty();
    assertThat(daily.err()).contains("station right has no recordings");
    camp.ok("sonar station right --site creek --year 2025 --from 2025-07-22");
    assertThat(camp.json("daily --site creek --year 2025 --species sockeye")).hasSize(1);
  }

  @Test
  void aReviewedExportReplacesTheFirstWhichStaysInTheHistoryAndDoesNotComeBack()
      throws IOException {
    Path first = export("", "", "60.0");
    camp.ok(IMPORT, first);
    export("", "AB", "65.0");
    assertThat(camp.ok(IMPORT, files).out()).contains("1 changed");
    assertThat(camp.ok(IMPORT, first).err()).contains("a reviewed or later export has replaced");
    assertThat(lengths()).containsExactly(650);
    assertThat(
            camp.workspace()
                .store()
                .history(new Address("creek", "recording", "2025-07-21/left/030000"))
                .newestFirst())
        .hasSize(2);
  }

  @Test
  void aTypedRecordingIsReplacedOnlyOnRequest() throws IOException {
    assertThat(
            camp.web()
                .post(
                    "/sites/creek/sonar/enter",
                    "by=AB&station=left&date=2025-07-21&start=0300&minutes=20&lengths=55")
                .status())
        .isEqualTo(204);
    assertThat(camp.ok(IMPORT, export("", "", "60.0")).err()).contains("someone typed");
    assertThat(lengths()).containsExactly(550);
    camp.ok(IMPORT + " --replace", files);
    assertThat(lengths()).containsExactly(600);
  }

  @Test
  void twoStationsFilesAreToldApartOnlyByAMatch() throws IOException {
    export("North", "", "60.0");
    export("SOUTH", "", "70.0");
    assertThat(camp.refused(IMPORT, files)).contains("--match");
    assertThat(camp.refused(IMPORT + " --match west", files)).contains("No recording has \"west\"");
    assertThat(camp.refused("import sonar --site creek --station lefft", files))
        .contains("left, right");
    camp.ok(IMPORT + " --match south", files);
    assertThat(lengths()).containsExactly(700);
  }

  @Test
  void aWatchedFolderImportsFilesOnceTheyHaveSettledAndReportsTheBadOnes() throws IOException {
    camp.ok("sonar watch --site creek --station left", files);
    assertThat(camp.refused("sonar watch --site creek --station right", files))
        .contains("the same files");
    Watcher watcher = new Watcher(camp.workspace());
    Site site = camp.workspace().site("creek");
    export("", "", "60.0");
    Path bad = Exports.write(files, Exports.arisName(4, ""), "");
    watcher.look();
    assertThat(lengths()).isEmpty();
    watcher.look();
    assertThat(lengths()).containsExactly(600);
    assertThat(watcher.problems(site)).singleElement().asString().contains("is empty");
    Files.writeString(bad, Exports.aris(4, "", "Up 70.0 04:05:00 1"));
    watcher.look();
    watcher.look();
    assertThat(lengths()).containsExactly(600, 700);
    assertThat(watcher.problems(site)).isEmpty();
  }

  @Test
  void anotherStationsFishAreRefusedButItsEmptyRecordingsAreNot() throws IOException {
    String right = "import sonar --site creek --station right";
    Path empty = Exports.write(files, Exports.arisName(4, ""), Exports.aris(4, ""));
    export("", "", "60.0");
    camp.ok(IMPORT, files);
    assertThat(camp.refused(right, files)).contains("station left's files", "--undo");
    assertThat(camp.ok(right, empty).out()).contains("1 new");
    export("", "", "70.0");
    assertThat(camp.ok(right, files).out()).contains("1 new, 0 changed, 1 unchanged");
  }

  @Test
  void anImportIntoTheWrongStationIsUndoneAndLeavesItsOwnRecordings() throws IOException {
    Path own = files.resolve("a");
    Path wrong = files.resolve("b");
    export("a", "", "60.0");
    export("b", "", "70.0");
    for (Path folder : List.of(own, wrong)) {
      Exports.write(folder, Exports.arisName(4, ""), Exports.aris(4, ""));
    }
    Path later = Exports.write(wrong, Exports.arisName(5, ""), Exports.aris(5, ""));
    camp.clock.set("2025-07-22T08:00");
    camp.ok(IMPORT, own);
    camp.clock.set("2025-07-22T08:01");
    camp.ok(IMPORT, wrong);
    assertThat(camp.ok(IMPORT + " --undo", wrong).out()).contains("1 removed, 1 put back");
    assertThat(lengths()).containsExactly(600);
    assertThat(camp.refused(IMPORT + " --undo", wrong)).contains("nothing to undo");
    assertThat(camp.ok(IMPORT, own).out()).contains("2 unchanged");
    assertThat(camp.ok(IMPORT, later).out()).contains("1 new");
  }

  @Test
  void anImportThatMakesAStationSaysSo() throws IOException {
    camp.ok("site add new --name New --species sockeye");
    String into = "import sonar --site new --station ";
    camp.ok(into + "gravel", export("a", "", "60.0"));
    assertThat(camp.ok(into + "gravel", export("a", "", "60.0")).out()).doesNotContain("is new");
    assertThat(camp.ok(into + "gravle", export("b", "", "70.0")).out())
        .contains("Station gravle is new", "added to those of gravel");
  }

  @Test
  void plainSqlSeesTheFish() throws IOException {
    camp.ok(IMPORT, export("", "", "60.0"));
    List<String> rows =
        camp.workspace()
            .store()
            .database()
            .read(
                sql ->
                    sql.list(
                        "SELECT f.time || ' ' || length_mm || ' ' || direction || ' ' || seconds FROM sonar_fish f JOIN sonar_recordings USING (site, recording)",
                        row -> row.getString(1)));
    assertThat(rows).containsExactly("03:05:00 600 up 1200");
  }

  @Test
  void aNewSiteSplitsItsFishByTheDefaultsAndSaysSo() throws IOException {
    camp.ok("site add new --name New --species chinook,chum,coho");
    camp.ok("import sonar --site new --station only", Exports.day(files));
    Camp.Result daily = camp.ok("daily --site new --year 2025 --species chinook --format json");
    assertThat(daily.err()).contains("default lengths", "default mix", "chinook or chum");
    assertThat(daily.json().get(0).get("estimate").asDouble()).isBetween(70.0, 72.0);
    assertThat(camp.ok("daily --site new --year 2025 --species coho").err())
        .contains("no estimate of coho");
  }

  @Test
  void badPriorsAndHistoryAreRefusedByName() throws IOException {
    camp.withSalcha();
    String priors = camp.ok("sonar priors --site salcha --year 2025").out();
    String set = "sonar set --site salcha --year 2025 --priors";
    assertThat(camp.refused(set, Exports.write(files, "p.json", priors.replace("sd_se", "se"))))
        .contains("p.json", "chinook male", "sd_se");
    assertThat(camp.refused(set, Exports.write(files, "p.json", priors.replace("chum", "pink"))))
        .contains("'pink' is not counted");
    assertThat(camp.refused(set, Exports.write(files, "p.json", priors.substring(0, 90))))
        .contains("not valid JSON");
    assertThat(
            camp.refused(
                "import species-history --site salcha",
                Exports.write(files, "h.csv", "day,king,chum,year\n1-Jul,3,x,2001\n")))
        .contains("h.csv, row 2, column C (chum)");
    camp.ok(set, Exports.write(files, "p.json", priors));
    assertThat(camp.ok("sonar priors --site salcha --year 2025").err())
        .contains("the saved priors file")
        .doesNotContain("default");
  }
}

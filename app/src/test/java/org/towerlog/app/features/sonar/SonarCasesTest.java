package org.towerlog.app.features.sonar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.app.Camp;
import org.towerlog.store.Stored;
import org.towerlog.store.sonar.Mark;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.testing.Shared;

/**
 * Sonar files as other crews keep them. The files under cases/ are invented, in real files' shapes.
 */
class SonarCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");
  private static final String ALDER = "import sonar --site alder --station north";
  private static final String TEN = "import sonar --site ten --station only";
  private static final String COMPILED =
      "FileName,StartTime,EndTime,Total,Frame#,Dir,Length,Time\n";

  @TempDir private Path files;
  private Camp camp;

  @BeforeEach
  void addTheSites(@TempDir Path data) {
    camp = new Camp(data);
    camp.ok("site add alder --species chinook,chum --stations north --name", "Alder River");
    camp.ok("site add ten --species sockeye --period 10 --name", "Ten River");
  }

  @AfterEach
  void close() {
    camp.close();
  }

  /** Each recording, as "start minutes up down". */
  private List<String> recordings(String site) {
    return camp.workspace().store().all(SonarRecording.KIND, site).stream()
        .map(Stored::value)
        .map(
            one ->
                "%s %s %d %d"
                    .formatted(
                        one.start(),
                        one.seconds() == null ? "?" : one.seconds() / 60,
                        swam(one, Mark.Way.UP),
                        swam(one, Mark.Way.DOWN)))
        .toList();
  }

  private static int swam(SonarRecording recording, Mark.Way way) {
    return recording.marks().stream()
        .filter(mark -> mark.direction() == way)
        .mapToInt(Mark::count)
        .sum();
  }

  private Path write(String text) throws IOException {
    return Exports.write(files, "table.csv", text);
  }

  @Test
  void aHandKeptLogHasZerosAndLeavesWhatWasNotReviewedMissing() {
    Camp.Result result = camp.ok(ALDER, CASES.resolve("sonar-log/fish-log.csv"));
    assertThat(recordings("alder")).containsExactly("00:00 30 0 0", "01:00 30 2 0", "01:30 30 0 1");
    assertThat(result.err()).contains("missing and not zero", "fish-log.csv, row 6");
  }

  @Test
  void aLogMayWriteItsStartsWithoutColonsAndSlipInAFishsTime() throws IOException {
    String log =
        """
        Date,Hour,Data Recorded,Time,Direction,Length
        2023-03-14,0,Full,No fish,,
        2023-03-14,30,Full,12:41:00,upstream ,70
        ,,,0:44:xx,US,66
        2023-03-14,100,Full,Not Reviewed,,
        2023-03-14,130,Partial,1:31:00,Downstream,
        2023-03-14,200,Full,,,
        """;
    Camp.Result result = camp.ok(ALDER, write(log));
    assertThat(recordings("alder")).containsExactly("00:00 30 0 0", "00:30 30 2 0", "01:30 ? 0 1");
    assertThat(result.err()).contains("timed outside", "cannot be read", "not whole");
  }

  @Test
  void aLogByTheHourTakesItsHalvesFromItsStatusOrElseAsksForTheLength() throws IOException {
    camp.ok(
        ALDER,
        write(
            "Date,Hour,Data Reviewed,Direction,Length\n2023-03-14,5,First 30,Up,70\n2023-03-14,5,Second 30,No Fish,\n"));
    assertThat(recordings("alder")).containsExactly("05:00 30 1 0", "05:30 30 0 0");
    Path hourly = write("Date,Hour,Direction,Length\n2023-03-14,5,Up,70\n2023-03-14,6,Up,70\n");
    assertThat(camp.refused(TEN, hourly)).contains("--minutes");
    camp.ok(TEN + " --minutes 20", hourly);
    assertThat(recordings("ten")).containsExactly("05:00 20 1 0", "06:00 20 1 0");
  }

  @Test
  void aRowOfDashesIsPassedOverButAMissingMinuteIsNotTheFullHour() throws IOException {
    String counted = "Date,Hour,Minute,Up\n,,-,-\n2023-03-14,5,%s,3\n2023-03-14,5,20,4\n";
    assertThat(camp.refused(TEN, write(counted.formatted("")))).contains("row 3", "Minute");
    camp.ok(TEN, write(counted.formatted("10")));
    assertThat(recordings("ten")).containsExactly("05:10 10 3 0", "05:20 10 4 0");
  }

  @Test
  void fishWithNoLengthCountAtASiteWithOneSpeciesAndAtNoOther() {
    camp.ok(TEN, CASES.resolve("sonar-text/echogram-day"));
    assertThat(
            camp.json("daily --site ten --year 2024 --species sockeye")
                .get(0)
                .get("estimate")
                .asDouble())
        .isEqualTo(72);
    assertThat(camp.json("sonar fish --site ten --year 2024").get(0).get("length_mm").isNull())
        .isTrue();
    assertThat(camp.web().get("/sites/ten/sonar/lengths?year=2024").status()).isEqualTo(200);
    assertThat(camp.ok(ALDER, CASES.resolve("sonar-text/echogram-day")).out())
        .contains("kept but not counted: 72");
    assertThat(camp.json("sonar fish --site alder --year 2024")).isEmpty();
  }

  @Test
  void anExportMayEndWithTheWordEnd() {
    camp.ok(ALDER, CASES.resolve("sonar-text/end-line"));
    assertThat(recordings("alder")).containsExactly("02:00 ? 2 1");
  }

  @Test
  void anAutomaticCountersExportTakesItsLengthFromTheUser() {
    Path auto = CASES.resolve("sonar-text/auto");
    assertThat(camp.ok(ALDER, auto).err())
        .contains("Warning: Recordings of unknown effort", "--minutes");
    assertThat(camp.ok(ALDER + " --minutes 20", auto).err()).isEmpty();
    assertThat(recordings("alder")).containsExactly("01:00 20 2 1");
  }

  @Test
  void theNewhalensCountsWithoutLengthsAreItsReviewedFiles() {
    Camp.Result result =
        camp.ok(
            TEN + " --dry-run",
            Shared.file("field-data/newhalen-later-years/sonar-counts-2017.csv"));
    assertThat(result.out()).contains("1,105 new", "69,233 up");
    assertThat(result.err()).contains("taken to run 10 minutes");
  }

  private static String row(String folder, String time, String editor, int cm) {
    return "D:/%s/FCe_2025-07-21_%s_ID_%s.txt,%s:%s:%s,03:19:59,1,%d,Up,%d,03:05:00\n"
        .formatted(
            folder,
            time,
            editor,
            time.substring(0, 2),
            time.substring(2, 4),
            time.substring(4),
            cm,
            cm);
  }

  @ParameterizedTest
  @CsvSource({"030000,''", "030000,AB", "030002,''"})
  void twoBanksInOneTableAreNeverTakenAsOne(String start, String editor) throws IOException {
    Path table = write(COMPILED + row("Left", "030000", "", 60) + row("RIGHT", start, editor, 90));
    assertThat(camp.refused(TEN, table)).contains("two stations'", "--match left");
    camp.ok(TEN + " --match right", table);
    assertThat(recordings("ten")).hasSize(1);
  }

  @Test
  void aFolderOfReviewedExportsIsNotASecondBank() throws IOException {
    Path table =
        write(COMPILED + row("left", "030000", "", 60) + row("left/Reviewed", "030000", "AB", 65));
    assertThat(camp.ok(TEN, table).err()).contains("set aside");
    assertThat(camp.json("sonar fish --site ten --year 2025").findValuesAsText("length_mm"))
        .containsExactly("650");
  }

  @Test
  void trueCopiesAreMergedAndMentioned() throws IOException {
    String once = row("left", "030000", "", 60);
    Camp.Result result =
        camp.ok(TEN, write(COMPILED + once + once + row("backup", "030000", "", 60)));
    assertThat(recordings("ten")).containsExactly("03:00 20 1 0");
    assertThat(result.err()).contains("True copies of a recording");
  }

  @Test
  void overwritingARecordingIsSaidFirst() throws IOException {
    camp.ok(TEN, write(COMPILED + row("left", "030000", "", 60)));
    assertThat(camp.ok(TEN, write(COMPILED + row("right", "030000", "", 90))).err())
        .startsWith("Warning: This overwrites 1 stored recording");
  }
}

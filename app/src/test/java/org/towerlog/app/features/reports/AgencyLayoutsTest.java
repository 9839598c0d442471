package org.towerlog.app.features.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.store.Author;
import org.towerlog.store.Stored;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.testing.Shared;

/** What is exported in the agency's layouts gives the same estimates at a second camp. */
class AgencyLayoutsTest {
  private static final String SEASON = " --site salcha --year 2024";

  @TempDir Path folder;
  private Camp first;
  private Camp second;
  private Path out;

  @BeforeEach
  void open() {
    first = new Camp(folder.resolve("first")).withSalcha();
    second = new Camp(folder.resolve("second")).withSalcha();
    out = folder.resolve("out");
  }

  @AfterEach
  void close() {
    first.close();
    second.close();
  }

  private Camp.Result carrySheets() {
    Camp.Result export = first.ok("export tower-sheets" + SEASON + " -o", out);
    second.ok(
        "import tower-sheets" + SEASON + " --clarity",
        out.resolve("SalchaClarity_vis20min.csv"),
        "--counts",
        "chinook=" + out.resolve("SalchaKing_vis20min.csv"),
        "--counts",
        "chum=" + out.resolve("SalchaChum_vis20min.csv"));
    return export;
  }

  private void assertSameDays() {
    for (String species : List.of("chinook", "chum")) {
      String daily = "daily --method tower" + SEASON + " --species " + species;
      assertThat(first.json(daily)).isNotEmpty().isEqualTo(second.json(daily));
    }
  }

  private void count(
      int hour, Integer clarity, Double minutes, Map<String, Passage> fish, String missed) {
    Count count =
        new Count(LocalDate.of(2024, 7, 1), hour, "", "AB", clarity, minutes, fish, null, missed);
    first
        .workspace()
        .store()
        .edit(Author.typed("AB", null), edit -> edit.put(Count.KIND, "salcha", count));
  }

  @Test
  void theRealTowerSheetsComeBackToTheSameEstimates() {
    first.importSheets("Salcha");
    assertThat(carrySheets().err()).isEmpty();
    assertSameDays();
    assertThat(out.resolve("SalchaKing_vis20min.csv"))
        .content()
        .startsWith("Day,Shift,Period 1,2,3,4,5,6,7,8\n27-Jun,1,");
  }

  @Test
  void whatWasNotCountedDoesNotComeBackAsZero() {
    Map<String, Passage> both = Map.of("chinook", new Passage(3, 1), "chum", new Passage(0, 1));
    IntStream.range(0, 12).forEach(hour -> count(hour, 2, null, both, null));
    count(12, 1, null, Map.of("chinook", new Passage(9, 0)), null);
    count(13, 1, null, Map.of(), "Bear at the tower");
    count(14, 1, 5.0, both, null);
    count(15, 1, 10.0, both, null);
    count(16, 4, null, both, null);
    count(17, 2, null, Map.of(), null);
    assertThat(carrySheets().err()).contains("a species was not counted").doesNotContain("rounded");
    assertSameDays();
  }

  @Test
  void aShortCountThatMustBeRoundedIsPointedOut() {
    count(0, 1, 15.0, Map.of("chinook", new Passage(1, 0), "chum", new Passage(0, 0)), null);
    assertThat(carrySheets().err()).contains("rounded to whole fish", "1 Jul");
  }

  @Test
  void theCrewsOwnSheetIsNotWrittenOver() throws IOException {
    count(0, 5, null, Map.of(), null);
    Path own =
        Files.writeString(Files.createDirectory(out).resolve("SalchaKing_vis20min.csv"), "ours");
    assertThat(first.refused("export tower-sheets" + SEASON + " -o", out)).contains("--replace");
    assertThat(own).hasContent("ours");
    assertThat(out.resolve("SalchaClarity_vis20min.csv")).doesNotExist();
  }

  @Test
  void theSonarTableHasTheAgencysHeadingsAndComesBackWhole() throws IOException {
    Path real = Shared.file("field-data/chena-salcha-2024/sonar/Salcha Gravel 2024.csv");
    String read = "import sonar --site salcha --station gravel";
    first.ok(read, real);
    first.ok("export sonar" + SEASON + " -o", out);
    Path exported = out.resolve("Salcha Gravel 2024.csv");
    second.ok(read, exported);
    assertThat(Files.readAllLines(exported).get(0).replace("\"", ""))
        .isEqualTo(Files.readAllLines(real).get(0).replace("\"", ""));
    assertThat(recordings(second)).isNotEmpty().isEqualTo(recordings(first));
  }

  private static List<SonarRecording> recordings(Camp camp) {
    return camp.workspace().store().all(SonarRecording.KIND, "salcha").stream()
        .map(Stored::value)
        .toList();
  }
}

package org.towerlog.app.features.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.store.Stored;
import org.towerlog.store.sonar.SonarRecording;
import org.towerlog.store.tower.Count;

class ImportFilesTest {
  private static final String FILES = "import files --site alder";
  private static final String HEAD = "Day,Shift,Period 1,2,3,4,5,6,7,8\n";
  private static final String SONAR = "FileName,StartTime,EndTime,Dir,Length,Time\n";

  @TempDir private Path files;
  private Camp camp;

  @BeforeEach
  void addTwoSites(@TempDir Path data) {
    camp = new Camp(data);
    camp.ok("site add alder --species chinook,chum --name", "Alder River");
    camp.ok("site add birch --species chinook,chum --name", "Birch Creek");
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private Path file(String path, String text) throws IOException {
    Path file = files.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A day's sheet whose 24 hours hold a rule's values. */
  private static String sheet(IntUnaryOperator byHour) {
    return HEAD
        + IntStream.range(0, 3)
            .mapToObj(
                shift ->
                    "1-Jul,"
                        + (shift + 1)
                        + IntStream.range(8 * shift, 8 * shift + 8)
                            .mapToObj(hour -> "," + byHour.applyAsInt(hour))
                            .collect(Collectors.joining())
                        + "\n")
            .collect(Collectors.joining());
  }

  /** Sheets with 276 Chinook (0 + 1 + ... + 23) and 24 chum (0 + 1 + 2, eight times). */
  private Path sheets(String folder, String river) throws IOException {
    file(folder + "/" + river + "King.csv", sheet(hour -> hour));
    file(folder + "/" + river + "Chum.csv", sheet(hour -> hour % 3));
    return file(folder + "/" + river + "Water.csv", sheet(hour -> 1)).getParent();
  }

  private double total(String site, int year, String species) {
    return camp.json("daily --site %s --year %d --species %s".formatted(site, year, species))
        .get(0)
        .get("estimate")
        .asDouble();
  }

  private List<String> stations() {
    return camp.workspace().store().all(SonarRecording.KIND, "alder").stream()
        .map(Stored::value)
        .map(one -> one.station() + " " + one.marks().get(0).lengthMm())
        .toList();
  }

  private static String row(String folder, int day, int cm) {
    return "%s/FCe_2025-07-%d_030000_ID_.txt,03:00:00,03:19:59,Up,%d,03:05:00\n"
        .formatted(folder, day, cm);
  }

  @Test
  void sheetsArePairedByTheirNamesAndCellsAndTakeTheYearOfTheirFolder() throws IOException {
    sheets("tower 2022", "Alder");
    file("tower 2023/AlderKing.csv", sheet(hour -> 2));
    file("notes.txt", "Bring more coffee.");
    Camp.Result result = camp.ok(FILES, files);
    assertThat(total("alder", 2022, "chinook")).isEqualTo(3 * 276);
    assertThat(total("alder", 2022, "chum")).isEqualTo(3 * 24);
    assertThat(total("alder", 2023, "chinook")).isEqualTo(3 * 48);
    assertThat(result.out())
        .contains("Clarity, 2022: " + Path.of("tower 2022/AlderWater.csv"), "Chum: 24 fish");
    assertThat(result.err()).contains("no sheet of clarity for 2023", "notes.txt");
    assertThat(camp.json("changes --site alder").get(0).toString()).contains("Imported from");
  }

  private Path workbook(Map<String, String> tabs) throws IOException {
    Path book = files.resolve("season 2022.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "Test", "1.0")) {
      tabs.forEach(
          (name, text) -> {
            Worksheet tab = workbook.newWorksheet(name);
            List<String> lines = text.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
              String[] cells = lines.get(row).split(",", -1);
              for (int column = 0; column < cells.length; column++) {
                tab.value(row + 2, column, cells[column]);
              }
            }
          });
    }
    return book;
  }

  @Test
  void aWorkbookGivesThisRiversTabsAndAnothersAreDoubted() throws IOException {
    String birch = sheet(hour -> 9);
    camp.ok(
        FILES,
        workbook(
            Map.of(
                "Birch King",
                birch,
                "Alder King",
                sheet(hour -> hour),
                "Clarity",
                sheet(hour -> 1),
                "Template",
                HEAD,
                "Read me",
                "Hello")));
    assertThat(total("alder", 2022, "chinook")).isEqualTo(3 * 276);
    assertThat(camp.ok(FILES + " --dry-run", workbook(Map.of("Birch King", birch))).err())
        .contains("its name says Birch Creek");
  }

  @Test
  void aTabOfAnotherKindIsMentioned() throws IOException {
    Path book =
        workbook(Map.of("King", sheet(hour -> 1), "Hourly", "Date,Hour,Chinook\n2022-08-01,3,5\n"));
    assertThat(camp.ok(FILES, book).err()).contains("read as one kind", "counts, add it again");
  }

  @Test
  void aYearThatCannotBeKnownIsAskedFor() throws IOException {
    Path folder = sheets("a/b/tower", "");
    assertThat(camp.refused(FILES, folder)).contains("--year");
    assertThat(camp.typing("2021\n", FILES, folder).err()).contains("Which year");
    assertThat(total("alder", 2021, "chinook")).isEqualTo(3 * 276);
  }

  @Test
  void anotherRiversFilesAreLeftOutEvenIfItIsNoSiteHere() throws IOException {
    sheets("2024", "Alder");
    file("2024/CedarKing.csv", sheet(hour -> 9));
    file("2024/Cedar left bank.csv", SONAR + row("x", 21, 60));
    Path birch = file("2024/birch_chum.csv", sheet(hour -> 9));
    assertThat(camp.refused(FILES, birch)).contains("another river, Birch");
    assertThat(camp.ok(FILES, files).err())
        .contains(
            "Warning: " + Path.of("2024/CedarKing.csv") + " is left out",
            "Cedar left bank.csv: it is named");
    assertThat(total("alder", 2024, "chinook")).isEqualTo(3 * 276);
  }

  @Test
  void aFileOfAnotherKindWithALikeNameIsNoOtherRivers() throws IOException {
    file("alder_2024.csv", "Date,Hour,Chinook\n2024-07-01,3,4\n");
    file("carcasses_2024.csv", "Species,Sex,Length\nchum,male,600\n");
    file("coho.csv", "Date,Estimate\n2020-07-01,12\n");
    Camp.Result result = camp.ok(FILES, files);
    assertThat(result.out()).contains("Counts: 1 new", "Chum carcasses: 1 fish, 2024.");
    assertThat(result.err()).contains("named for coho").doesNotContain("Warning");
  }

  @Test
  void twoSheetsOfOneSpeciesAreReadOnceIfTheyAgreeAndRefusedIfNot() throws IOException {
    sheets("2024", "");
    file("2024/King (2).csv", sheet(hour -> hour));
    assertThat(camp.ok(FILES + " --dry-run", files).err()).contains("Copies of a sheet");
    file("2024/King (2).csv", sheet(hour -> 1 + hour));
    assertThat(camp.refused(FILES, files)).contains("King (2).csv", "they differ");
  }

  @Test
  void oneBadFileStopsThemAll() throws IOException {
    sheets("2024", "");
    file("2024/chum history.csv", "Date,Estimate\n2020-07-01,12\n2020-07-02,1x\n");
    assertThat(camp.refused(FILES, files))
        .contains("chum history.csv, row 3", "Nothing was stored");
    assertThat(camp.workspace().store().all(Count.KIND, "alder")).isEmpty();
  }

  @Test
  void aMappingGoesToTheFileThatHasItsHeadings() throws IOException {
    sheets("2024", "");
    file("2024/chum history.csv", "When,Swimmers\n2020-07-01,12\n");
    assertThat(camp.refused(FILES + " --map date=Whence", files)).contains("Whence");
    assertThat(camp.ok(FILES + " --map date=When --map estimate=Swimmers", files).out())
        .contains("Daily estimates of earlier years", "Chum: 12 fish");
  }

  @Test
  void oneTableOfBothBanksMakesTwoStationsAtASiteWithNone() throws IOException {
    camp.ok(
        FILES,
        file(
            "all.csv",
            SONAR
                + row("D:/Alder 2025/Gravel/ARIS_2025_07_21", 21, 60)
                + row("E:/alder 2025/TOWER/ARIS_2025_07_21", 21, 90)
                + row("D:/Alder 2025/gravel/redo", 22, 61)));
    assertThat(stations()).containsExactlyInAnyOrder("gravel 600", "tower 900", "gravel 610");
    camp.ok(FILES, file("more.csv", SONAR + row("Tower", 23, 91)));
    assertThat(stations()).contains("tower 910");
    assertThat(camp.refused(FILES, file("more.csv", SONAR + row("somewhere", 24, 70))))
        .contains("which station", "gravel, tower");
  }

  @Test
  void numberedFoldersAreStationsTooButMonthsAreNot() throws IOException {
    assertThat(
            camp.ok(
                    FILES + " --dry-run",
                    file("a.csv", SONAR + row("Unit 1", 21, 60) + row("Unit 2", 21, 90)))
                .out())
        .contains("Station unit1", "Station unit2");
    camp.ok(FILES, file("a.csv", SONAR + row("early", 21, 60) + row("late", 22, 90)));
    assertThat(stations()).containsExactly("main 600", "main 900");
  }

  @Test
  void anotherRiversOrYearsSheetsAreKnownByTheirCounts() throws IOException {
    Path folder = sheets("a/b/tower", "");
    assertThat(camp.ok(FILES + " --year 2024", folder).err()).doesNotContain("Warning");
    assertThat(camp.ok(FILES + " --year 2024", folder).err()).doesNotContain("Warning");
    assertThat(camp.ok(FILES + " --year 2023 --dry-run", folder).err())
        .startsWith("Warning: These may be another year's sheets");
    assertThat(camp.ok("import files --site birch --year 2024", folder).err())
        .startsWith("Warning: These may be another river's sheets");
  }

  @Test
  void aYearRepeatedWithinAFileIsKnownThoughTheFileAlsoOverwritesIt() throws IOException {
    String head = "date,hour,clarity,chinook,chum\n";
    String counts = "import counts --site alder";
    camp.ok(counts, file("old.csv", head + day(2022, 50)));
    assertThat(
            camp.ok(counts, file("new.csv", head + day(2021, 20) + day(2022, 1) + day(2023, 1)))
                .err())
        .contains("the counts that Alder River has for 2022, but are read as Alder River, 2023");
  }

  @Test
  void aSheetThatStopsBeforeTheClaritysIsDoubted() throws IOException {
    String twoDays =
        sheet(hour -> 1) + sheet(hour -> 2).substring(HEAD.length()).replace("1-Jul", "2-Jul");
    Object[] sheets = {
      file("Water.csv", twoDays), "--counts", "chinook=" + file("King.csv", sheet(hour -> hour))
    };
    assertThat(camp.ok("import tower-sheets --site alder --year 2024 --clarity", sheets).err())
        .startsWith("Warning: The Chinook sheet is blank from 2024-07-02 on");
  }

  private static String day(int year, int least) {
    return IntStream.range(0, 24)
        .mapToObj(hour -> "%d-07-01,%d,1,%d,0\n".formatted(year, hour, least + hour))
        .collect(Collectors.joining());
  }

  @Test
  void swappedSpeciesAreSaidFirstAndATerminalIsAskedUnlessToldYes() throws IOException {
    Path folder = sheets("2024", "");
    camp.ok(FILES, folder);
    Object[] swapped = {
      "--clarity",
      folder.resolve("Water.csv"),
      "--counts",
      "chum=" + file("a.csv", sheet(hour -> hour)),
      "--counts",
      "chinook=" + file("b.csv", sheet(hour -> hour % 3))
    };
    String command = "import tower-sheets --site alder --year 2024";
    Camp.Result declined = camp.typing("n\n", command, swapped);
    assertThat(declined.status()).isEqualTo(1);
    assertThat(declined.err())
        .contains(
            "Chinook and Chum may be swapped",
            "overwrites 21 stored counts",
            "Chinook go from 273 to 21",
            "Go on?");
    assertThat(total("alder", 2024, "chinook")).isEqualTo(3 * 276);
    assertThat(camp.typing("y\n", command, swapped).status()).isZero();
    assertThat(total("alder", 2024, "chinook")).isEqualTo(3 * 24);
    assertThat(camp.typing("", FILES + " --yes", folder).err())
        .contains("may be swapped")
        .doesNotContain("Go on?");
    assertThat(total("alder", 2024, "chinook")).isEqualTo(3 * 276);
  }

  @Test
  void speciesThatRunInTheOppositeOrderToTheirHistoryAreDoubted() throws IOException {
    camp.ok(
        FILES,
        file("king.csv", "Date,Estimate\n2020-07-05,500\n"),
        file("chum.csv", "Date,Estimate\n2020-07-25,500\n"));
    String counts = "Date,Hour,%s\n2024-07-04,3,200,0\n2024-07-26,3,0,200\n";
    assertThat(
            camp.ok(FILES + " --dry-run", file("hours.csv", counts.formatted("Chinook,Chum")))
                .err())
        .doesNotContain("swapped");
    assertThat(
            camp.ok(FILES + " --dry-run", file("hours.csv", counts.formatted("Chum,Chinook")))
                .err())
        .contains("opposite order");
  }
}

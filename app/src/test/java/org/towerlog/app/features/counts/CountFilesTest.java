package org.towerlog.app.features.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;

/** Small made-up sheets, one trap at a time. */
class CountFilesTest {
  private static final String HEAD = "Day,Shift,Period 1,2,3,4,5,6,7,8\n";
  private static final String CLARITY = "1-Jul,1,2,-1,4,2,,,2,2.5\n";
  private static final String KINGS = "1-Jul,1,-1,7,8,,5,,.,1\n";
  private static final List<String> READ =
      List.of(
          "2023-07-01,0,,,2,,0,1,,,,",
          "2023-07-01,1,,,,,7,0,,,,No count was made",
          "2023-07-01,2,,,4,,8,0,,,,",
          "2023-07-01,3,,,2,,0,0,,,Blank chinook read as 0.,",
          "2023-07-01,4,,,,,5,0,,,,",
          "2023-07-01,6,,,2,,0,0,,,Blank chinook read as 0.,",
          "2023-07-01,7,,,3,,1,0,,,,");

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void addSite() {
    camp = new Camp(folder).withSalcha();
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Camp.Result sheets(String options, String kings) throws IOException {
    return camp.run(
        "import tower-sheets --site salcha --year 2023" + options,
        "--clarity",
        file("clarity.csv", HEAD + CLARITY),
        "--counts",
        "chinook=" + file("kings.csv", HEAD + kings));
  }

  private List<String> stored() {
    return camp.ok("export counts --site salcha --year 2023").out().lines().skip(1).toList();
  }

  @Test
  void eachOddCellIsReadByItsRuleAndPointedOut() throws IOException {
    assertThat(sheets("", KINGS).err())
        .contains(
            "unusable clarity: stored, but not used (2)",
            "read as 0",
            "unrated",
            "'.' in a cell",
            "between two ratings");
    assertThat(stored()).isEqualTo(READ);
  }

  @Test
  void aCountRubbedOutOfTheSheetIsKeptAndPointedOut() throws IOException {
    sheets("", KINGS);
    assertThat(sheets("", KINGS.replace(",5,", ",,")).err())
        .contains("not in this file", "1 Jul 04:00");
    assertThat(stored()).isEqualTo(READ);
  }

  @Test
  void aFileNamedForAnotherSpeciesOrRiverIsPointedOut() throws IOException {
    Camp.Result swapped =
        camp.ok(
            "import tower-sheets --site salcha --year 2023 --clarity",
            file("ChenaClarity.csv", HEAD + CLARITY),
            "--counts",
            "chum=" + file("SalchaKing.csv", HEAD + KINGS));
    assertThat(swapped.err())
        .contains("ChenaClarity.csv is read as Salcha River", "SalchaKing.csv is read as chum");
    assertThat(sheets("", KINGS).err()).doesNotContain("is read as");
  }

  @Test
  void aDryRunSaysTheSameAndStoresNothing() throws IOException {
    assertThat(sheets(" --dry-run", KINGS).out()).contains("7 new", "dry run");
    assertThat(stored()).isEmpty();
  }

  @Test
  void oneBadCellRefusesTheWholeImportAndIsNamed() throws IOException {
    Camp.Result result = sheets("", KINGS + "1-Jul,2,1,x,,,,,,\n");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("kings.csv", "row 3", "x");
    assertThat(sheets("", KINGS + KINGS).err()).contains("twice");
    assertThat(stored()).isEmpty();
  }

  @Test
  void aTypedCountIsKeptUnlessItsReplacementIsAskedFor() throws IOException {
    camp.web().put("/api/v1/sites/salcha/counts/2023-07-01/0", CountsApiTest.count(9, ""));

    assertThat(sheets("", KINGS).err()).contains("theirs are kept", "1 Jul 00:00");
    assertThat(stored().get(0)).contains("AB,2,,9,1");

    sheets(" --replace", KINGS);
    assertThat(stored().get(0)).contains(",2,,0,1");
  }

  @Test
  void theCrewsWorkbookIsReadByTheNamesOfItsTabs() throws IOException {
    Path book = folder.resolve("season.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "Test", "1.0")) {
      workbook.newWorksheet("Read me").value(0, 0, "Notes for the crew");
      tab(workbook.newWorksheet("Salcha King"), KINGS);
      tab(workbook.newWorksheet("Water Clarity"), CLARITY);
    }
    assertThat(camp.ok("import tower-sheets --site salcha --year 2023 --workbook", book).out())
        .contains("No tab is named for chum");
    assertThat(stored()).isEqualTo(READ);
    assertThat(
            camp.ok(
                    "import tower-sheets --site salcha --year 2023 --clarity",
                    book,
                    "--counts",
                    "chinook=" + book)
                .out())
        .contains("7 unchanged");
    assertThat(
            camp.refused(
                "import tower-sheets --site salcha --year 2023 --clarity",
                book,
                "--counts",
                "chum=" + book))
        .contains("which tab holds chum");
  }

  private static void tab(Worksheet sheet, String row) {
    sheet.value(0, 0, "Salcha River 2023");
    String[] headings = HEAD.strip().split(",");
    String[] cells = row.strip().split(",", -1);
    for (int column = 0; column < headings.length; column++) {
      sheet.value(2, column, headings[column]);
      if (cells[column].matches("-?\\d[\\d.]*")) {
        sheet.value(3, column, Double.valueOf(cells[column]));
      } else {
        sheet.value(3, column, cells[column]);
      }
    }
  }

  @Test
  void anHourlySheetTrustsItsYearColumnAndLeavesBlanksMissing() throws IOException {
    String sheet =
        "Year,Date,Hour,Clarity,King,Chum\n2023,7/21/2019,0,4.5,\"1,204\",2\n2023,7/21/2019,1,2,,3\n,,,,,\n";
    assertThat(camp.ok("import counts --site salcha", file("hours.csv", sheet)).err())
        .contains("another year", "left missing");
    assertThat(stored())
        .containsExactly("2023-07-21,0,,,5,,1204,0,2,0,,", "2023-07-21,1,,,2,,,,3,0,,");
  }

  @Test
  void oneStrayByteDoesNotGarbleTheAccentsOfAUtf8File() throws IOException {
    Path file = file("hours.csv", "Date,Hour,Chum,Observer\n2023-07-21,0,1,Zoë\n2023-07-21,1,1,A");
    Files.write(file, new byte[] {(byte) 0xe9, '\n'}, StandardOpenOption.APPEND);
    assertThat(camp.refused("import counts --site salcha", file)).contains("partly UTF-8");
  }

  @Test
  void anHourlySheetAsksRatherThanGuesses() throws IOException {
    assertThat(
            camp.refused(
                "import counts --site salcha", file("a.csv", "Date,Hour,Chinook\n21-Jul,0,1\n")))
        .contains("--year");
    assertThat(
            camp.refused(
                "import counts --site salcha", file("b.csv", "Date,Hour,Fish\n2023-07-21,0,1\n")))
        .contains("--column");
    assertThat(
            camp.refused(
                "import counts --site salcha", file("c.csv", "Date,Hour,Chum\n7/8/2023,0,1\n")))
        .contains("--dates");
    assertThat(
            camp.refused(
                "import counts --site salcha", file("d.csv", "Date,Hour,Chum\n2199-07-21,0,1\n")))
        .contains("row 2", "future");
    assertThat(camp.refused("import counts --site salcha", folder.resolve("none.csv")))
        .contains("none.csv");
  }
}

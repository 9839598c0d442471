package org.towerlog.app.features.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Chromium;

/** Three days at a small site, whose figures can be worked out by hand. */
class SeasonReportTest {
  private static final String SEASON = " --site creek --year 2024";
  private static final String NOTE = "=1+1 <b>Zoë</b>";

  @TempDir static Path folder;
  private static Camp camp;

  /** 2 fish in each 10 minutes are 288 a day; the next day has no count; -1 is -144. */
  @BeforeAll
  static void fill() throws IOException {
    camp = new Camp(folder.resolve("data"));
    camp.ok(
        "site add creek --species chinook --period 10 --goal chinook=100-200 --name", "<i>Río</i>");
    StringBuilder counts = new StringBuilder("date,hour,clarity,chinook\n");
    for (int hour = 0; hour < 24; hour++) {
      counts.append("2024-07-01,%s,1,2\n2024-07-03,%s,1,-1\n".formatted(hour, hour));
    }
    camp.ok("import counts --site creek", write("counts.csv", counts.toString()));
    camp.ok(
        "import carcasses --site creek",
        write(
            "fish.csv",
            "year,sex,length,age,note\n2024,f,800,1.3,"
                + NOTE
                + "\n2024,m,,1.2,\n2024,m,610,1.2,\n"
                + "2023,f,790,1.4,\n2023,m,700,1.3,\n"));
    camp.ok(
        "survey annual --site creek --species chinook --year 2023 --estimate 150 --se 9 --method Weir");
    camp.ok(
        "survey annual --site creek --species chinook --year 2025 --estimate 777 --method Later");
    camp.ok(
        "survey boat --site creek --species chinook --date 2024-08-01 --mile 1=40:2 --mile 2=70");
    camp.ok(
        "survey aerial --site creek --species chinook --date 2024-07-20 --fish 54 --grade fair");
  }

  @AfterAll
  static void close() {
    camp.close();
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theReportTellsTheSettingsAndMethodsThatWereUsedAndNoOthers() {
    String html = camp.ok("report" + SEASON).out();
    assertThat(html.substring(html.indexOf("<body")))
        .contains(
            "Chinook: at least 216", "above the goal of 100 to 200", "for 10 minutes of each hour")
        .contains("A gap of one or two days", "Males, 1.2", "Weir", "25%", "&lt;i&gt;Río")
        .doesNotContain("Sonar days", "Longer gaps", "Later<", "<i>Río");
    assertThat(html).doesNotContain("<script", "src=", "href=\"/", "http:", "https:", "url(");
  }

  @Test
  void theReportOpensWithItsVerdictAndChartAndHasNoToDoItemsOrEmptyColumns() {
    String html = camp.ok("report" + SEASON).out();
    assertThat(html.substring(html.indexOf("<body")))
        .containsSubsequence(
            "Preliminary",
            "Chinook: at least 216",
            "Chinook, cumulative",
            "<nav",
            "<table",
            ">Methods</h2>")
        .doesNotContain("open:", "open finding", "signed off");
    camp.ok("season day --site creek --date 2022-07-01 --fish chinook=5");
    assertThat(camp.ok("report --site creek --year 2022").out())
        .contains("Daily total (imported)")
        .doesNotContain(">SE<");
    camp.ok("season day --site creek --date 2022-07-01 --remove chinook");
  }

  @Test
  void aYearWithNoRecordsIsRefused() {
    assertThat(camp.refused("report --site creek --year 1999")).contains("no records of 1999");
  }

  @Test
  void theWorkbooksCellsHaveTheirRealTypes() throws IOException {
    Path file = folder.resolve("season.xlsx");
    camp.ok("export workbook" + SEASON + " -o", file);
    try (ReadableWorkbook book =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
      assertThat(cell(book, "daily", 3, "date").asDate()).isEqualTo("2024-07-03T00:00");
      assertThat(cell(book, "daily", 3, "date").getDataFormatString()).isEqualTo("yyyy-mm-dd");
      assertThat(cell(book, "daily", 3, "estimate").asNumber()).isEqualByComparingTo("-144");
      assertThat(cell(book, "carcasses", 1, "length_mm")).isNull();
      assertThat(cell(book, "carcasses", 3, "age").asString()).isEqualTo("1.3");
      assertThat(cell(book, "carcasses", 3, "note").getType()).isEqualTo(CellType.STRING);
      assertThat(cell(book, "carcasses", 3, "note").asString()).isEqualTo(NOTE);
    }
  }

  private static Cell cell(ReadableWorkbook book, String tab, int row, String column)
      throws IOException {
    List<Row> rows = book.findSheet(tab).orElseThrow().read();
    return rows.get(row).getCell(rows.get(0).stream().map(Cell::getText).toList().indexOf(column));
  }

  @Test
  void theCsvFilesAreSafeDescribedAndReadBack() throws IOException {
    Path out = folder.resolve("tables");
    camp.ok("export tables" + SEASON + " -o", out);
    assertThat(out.resolve("daily.csv")).content().contains("2024-07-03,tower,-144,");
    assertThat(out.resolve("carcasses.csv"))
        .content(StandardCharsets.UTF_8)
        .startsWith("\ufeff")
        .contains(",'" + NOTE);
    List<String> dictionary = Files.readAllLines(out.resolve("dictionary.csv"));
    assertThat(dictionary).noneMatch(line -> line.endsWith(","));
    assertThat(dictionary.stream().map(line -> line.split(",")[0]).distinct())
        .contains(
            "totals", "timing", "escapements", "age_by_year", "surveys", "boat_miles", "counts");
    assertThat(camp.ok("import carcasses --site creek", out.resolve("carcasses.csv")).out())
        .contains("0 new, 0 changed, 3 unchanged");
  }

  @Test
  void thePagesLeadToTheReportAndItsFiles() {
    for (String file : List.of("html", "xlsx", "csv", "tower-sheets")) {
      assertThat(camp.web().get("/sites/creek/reports/" + file).header("Content-Disposition"))
          .contains("creek-2024");
    }
    try (Chromium browser = new Chromium()) {
      Page page = browser.open(camp.web().base() + "/sites/creek/surveys/composition");
      Chromium.inspect(page, "composition");
      page.click("text=All years");
      page.getByText("Year by year").waitFor();
      Chromium.inspect(page, "years");
      page.getByLabel("Main").getByText("Run").click();
      page.click("nav >> text=Reports");
      page.click("text=Open the report");
      page.getByText("<i>Río</i>: the 2024 season").waitFor();
      Chromium.inspect(page, "report");
    }
  }
}

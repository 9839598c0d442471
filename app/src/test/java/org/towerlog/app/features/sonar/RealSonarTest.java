package org.towerlog.app.features.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.store.site.Site;
import org.towerlog.testing.Shared;
import org.towerlog.ui.Words;

/** The Salcha's 2024 season, through the commands. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RealSonarTest {
  private static final String FOLDER = "field-data/chena-salcha-2024/";
  private static final String SEASON = " --site salcha --year 2024";

  private Camp camp;

  private static Path table(String station) {
    return Shared.file(FOLDER + "sonar/Salcha " + station + " 2024.csv");
  }

  @BeforeAll
  void importTheSeason(@TempDir Path data) {
    camp = new Camp(data).withSalcha();
    camp.ok("site add chena --name Chena --species chinook,chum");
    assertThat(camp.ok("import sonar --site salcha --station gravel", table("Gravel")).out())
        .contains("444 new", "357 fish");
    assertThat(camp.ok("import sonar --site salcha --station tower", table("Tower")).out())
        .contains("480 new", "546 fish");
    camp.importSheets("Salcha");
    camp.ok("import carcasses", Shared.file(FOLDER + "history/AllCarcassData_upto2024.csv"));
    assertThat(importSpeciesHistory(camp)).contains("16 Jul 2024 has 20 chum, against 0 counted");
  }

  private static String importSpeciesHistory(Camp camp) {
    Camp.Result salcha =
        camp.ok(
            "import species-history --site salcha",
            Shared.file(FOLDER + "history/Salcha_historic_2024.csv"));
    camp.ok(
        "import species-history --site chena",
        Shared.file(FOLDER + "history/Chena_historic_2024.csv"));
    return salcha.out();
  }

  @AfterAll
  void close() {
    if (camp != null) {
      camp.close();
    }
  }

  private Map<String, JsonNode> byDate(String command) {
    Map<String, JsonNode> rows = new HashMap<>();
    camp.json(command + SEASON)
        .forEach(row -> rows.put(row.get("date").asText().substring(5), row));
    return rows;
  }

  @Test
  void theTotalSaysWhatTheSonarWouldMakeOfItAndALeadCanPreferIt() {
    String total = "total --species chinook" + SEASON;
    JsonNode before = camp.json(total);
    assertThat(before.get("caution").asText())
        .contains("may have missed fish", "above its 90% interval");
    assertThat(camp.json("total --species chum" + SEASON).get("reason").asText())
        .contains("still passing");

    String prefer = "season prefer-sonar --reason Glare" + SEASON;
    try {
      camp.ok(prefer + " --from 2024-07-21 --to 2024-07-22");
      assertThat(methods(20, 23)).containsExactly("tower", "sonar", "sonar", "tower");
      camp.ok(prefer + " --clear");
      camp.ok(prefer + " --clarity 3");
      assertThat(methods(27, 28))
          .as("only the 28th was mostly of clarity 3 or worse")
          .containsExactly("tower", "sonar");
      camp.ok(prefer);
      JsonNode after = camp.json(total);
      assertThat(before.get("caution").asText())
          .contains("about " + Words.fish(after.get("estimate").asDouble()));
      assertThat(after.get("estimate").asDouble()).isCloseTo(1570, withinPercentage(2));
    } finally {
      camp.ok(prefer + " --clear");
    }
    assertThat(camp.json(total)).isEqualTo(before);
  }

  private List<String> methods(int first, int last) {
    return camp.json(
            "daily --species chinook --from 2024-07-%02d --to 2024-07-%02d".formatted(first, last)
                + SEASON)
        .findValuesAsText("method");
  }

  @Test
  void theSitesOwnCountsComeBeforeItsSpeciesHistoryAndTheDifferenceIsNamed() {
    assertThat(camp.ok("total --species chum" + SEASON).err())
        .contains("16 Jul 2024 has 20 chum, against 0 counted");
  }

  @Test
  void eitherTableIsRefusedUnderTheOtherStation() {
    assertThat(camp.refused("import sonar --site salcha --station tower", table("Gravel")))
        .contains("station gravel's files");
    assertThat(camp.refused("import sonar --site salcha --station gravel", table("Tower")))
        .contains("station tower's files");
  }

  @Test
  void bothTablesInOneResavedByASpreadsheetChangeNothing(@TempDir Path files) throws IOException {
    String both =
        Files.readString(table("Gravel")) + Files.readString(table("Tower")).split("\n", 2)[1];
    String resaved =
        both.replace("\"", "")
            .replaceAll(",2024-0(\\d)-0?(\\d+),", ",$1/$2/2024,")
            .replaceAll("(?<=,)0(\\d:)", "$1")
            .replace(".0,", ",");
    Path file = Exports.write(files, "both.csv", resaved);
    assertThat(camp.refused("import sonar --site salcha --station tower", file))
        .contains("--match tower");
    assertThat(camp.ok("import sonar --site salcha --station tower --match TOWER", file).out())
        .contains("0 new, 0 changed, 480 unchanged");
    Camp.Result gravel =
        camp.ok("import sonar --site salcha --station gravel --match gravel", file);
    assertThat(gravel.out()).contains("0 new, 0 changed, 444 unchanged");
    assertThat(gravel.err()).isEmpty();
  }

  @Test
  void theAgencysPriorsGiveItsChinook() {
    JsonNode fish =
        camp.json(
            "sonar fish" + SEASON, "--priors", Shared.file(FOLDER + "sonar/salcha-priors.json"));
    assertThat(fish).hasSize(895);
    assertThat(fish.findValues("p_chinook").stream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(552, within(5.0));
    assertThat(fish.get(0).toString())
        .contains("\"tower\"", "\"2024-07-04\"", "\"20:18:31\"", "540");
  }

  @Test
  void theSpeciesOfEachDayAddUpToTheCheckValues() {
    Map<String, JsonNode> chinook = byDate("daily --method sonar --species chinook");
    Map<String, JsonNode> chum = byDate("daily --method sonar --species chum");
    Map.of("07-07", 42, "07-10", 69, "07-11", 84, "07-15", 132, "07-21", 237, "07-22", 276)
        .forEach(
            (day, all) ->
                assertThat(
                        chinook.get(day).get("estimate").asDouble()
                            + chum.get(day).get("estimate").asDouble())
                    .as(day)
                    .isCloseTo(all, within(0.5)));
  }

  @Test
  void sonarDaysRankBelowFullTowerDaysAndAboveOneShiftDaysAndBringTheirCovariance() {
    Map<String, JsonNode> days = byDate("daily --species chinook --to 2024-07-28");
    assertThat(
            Stream.of("07-07", "07-16", "07-21").map(day -> days.get(day).get("method").asText()))
        .containsExactly("sonar", "sonar", "tower");
    double apart =
        byDate("daily --method sonar --species chinook").values().stream()
            .mapToDouble(day -> Math.pow(day.get("se").asDouble(), 2))
            .sum();
    assertThat(camp.json("total --method sonar --species chinook" + SEASON).get("se").asDouble())
        .isGreaterThan(1.05 * Math.sqrt(apart));
  }

  @Test
  void priorsFromTheSitesRecordsAreNearTheAgencys() throws IOException {
    JsonNode agency =
        Web.parse(Files.readString(Shared.file(FOLDER + "sonar/salcha-priors.json")))
            .get("lengths");
    Camp.Result ours = camp.ok("sonar priors" + SEASON);
    for (int k = 0; k < 4; k++) {
      assertThat(ours.json().get("lengths").get(k).get("mean_mm").asDouble())
          .isCloseTo(
              agency.get(k).get("mean_mm").asDouble(),
              within(agency.get(k).get("mean_se").asDouble()));
    }
    assertThat(ours.err()).doesNotContain("default");
  }

  /** The agency fitted its mix to the history sheets, with their 20 chum too many. */
  @Test
  void theMixFromTheAgencysSheetsAloneIsNearItsOwn(@TempDir Path folder) {
    try (Camp sheets = new Camp(folder).withSalcha()) {
      sheets.ok("site add chena --name Chena --species chinook,chum");
      importSpeciesHistory(sheets);
      double intercept = sheets.ok("sonar priors" + SEASON).json().at("/mix/intercept").asDouble();
      assertThat(intercept).isCloseTo(-0.33, within(0.1));
      assertThat(camp.ok("sonar priors" + SEASON).json().at("/mix/intercept").asDouble())
          .isGreaterThan(intercept);
    }
  }

  @Test
  void leavingOutThisYearsCountsMovesAnExactMixMost() {
    JsonNode rows = camp.json("sonar mix" + SEASON);
    assertThat(rows.get(3).get("mix").asText()).isEqualTo("Without 2024, taken as exact");
    assertThat(rows.get(3).get("fish").asDouble())
        .isCloseTo(552, within(24.0))
        .isGreaterThan(rows.get(2).get("fish").asDouble());
  }

  @Test
  void theLeadIsToldOfEachDayOnWhichTheSonarSawMore() {
    Site site = camp.workspace().site("salcha");
    assertThat(new SonarFeature().findings(camp.workspace(), site, 2024))
        .extracting(Finding::date)
        .containsAll(LocalDate.of(2024, 7, 20).datesUntil(LocalDate.of(2024, 7, 29)).toList());
  }
}

package org.towerlog.app.features.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.Escapement;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;

/** Imported years as seasons, and one year against the others. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OtherYearsTest {
  private static final String COHO = " --site weir --species coho --year ";

  private Camp camp;

  @BeforeAll
  void importTheYears(@TempDir Path folder) {
    camp = Weir.open(folder);
    camp.clock.set("2024-07-07T08:00");
    Weir.add(camp, "2016-07-01", Weir.run(7, 12));
    Weir.add(camp, "2019-07-01", Weir.run(4, 12));
    Weir.add(camp, "2020-07-01", 0, 0, 10, -1, -1, -1, 9, 9, 900, 50, 2, 0, 0, 0);
    Weir.add(camp, "2021-07-05", 800, 300, 200, 90, 50, 20, 9, 2, 0, 0);
    Weir.add(camp, "2022-07-01", Weir.run(2, 12));
    Weir.add(camp, "2023-06-29", Weir.run(5, 12));
    Weir.add(camp, "2024-07-01", Weir.run(5, 5));
    camp.ok("season day --site weir --date 2024-07-06 --fish coho=125");
  }

  @AfterAll
  void close() {
    camp.close();
  }

  @Test
  void anImportedYearHasItsDaysTotalAndVerdict() {
    JsonNode day = camp.json("daily" + COHO + 2019).get(4);
    assertThat(day.get("estimate").asInt()).isEqualTo(60);
    assertThat(day.get("cumulative").asInt()).isEqualTo(100);
    assertThat(day.get("imported").asBoolean()).isTrue();
    assertThat(day.get("se").isNull()).isTrue();
    JsonNode total = camp.json("total" + COHO + 2019);
    assertThat(total.get("reportable").asBoolean()).isTrue();
    assertThat(total.get("verdict").asText())
        .isEqualTo("Coho: 400, within the goal of 300 to 600.");
    assertThat(camp.json("total" + COHO + 2021).get("reason").asText()).contains("already passing");
    assertThat(camp.web().get("/sites/weir/season?year=2019").body())
        .contains("Coho by day", "Within", "imported or typed", "2016")
        .doesNotContain(">SE<");
  }

  @Test
  void theLongSeriesGivesEachYearTheSameVerdictAsItsTotal() {
    JsonNode years = camp.json("escapements --site weir --species coho");
    assertThat(years.findValuesAsText("goal_status"))
        .containsExactly("above", "within", "above", "above", "below", "within", "unknown");
    for (JsonNode year : years) {
      JsonNode total = camp.json("total" + COHO + year.get("year"));
      assertThat(year.get("goal_status")).isEqualTo(total.get("goal_status"));
      assertThat(year.get("only_a_minimum").asBoolean())
          .isNotEqualTo(total.get("reportable").asBoolean());
    }
  }

  /** By 6 July the whole years had 350, 200, 100 and 450 fish, and this one 250. */
  @Test
  void yearsAreRankedToTheDateAndOneWithAGapIsNot() {
    JsonNode years = camp.json("compare" + COHO + 2024);
    assertThat(years.findValues("to_date"))
        .map(JsonNode::asInt)
        .containsExactly(350, 200, 10, 1100, 100, 450, 250);
    assertThat(years.findValuesAsText("rank"))
        .containsExactly("2", "4", "null", "null", "5", "1", "3");
    assertThat(years.findValuesAsText("final"))
        .containsExactly(
            "700.0",
            "400.0",
            camp.json("total" + COHO + 2020).get("estimate").asText(),
            "1471.0",
            "200.0",
            "500.0",
            "null");
    assertThat(years.get(2).get("gap_note").asText()).isEqualTo("no count for 4 Jul to 6 Jul");
    JsonNode now = years.get(6);
    assertThat(now.get("mean_5_years").asDouble()).isEqualTo(250);
    assertThat(now.get("mean_10_years").asDouble()).isEqualTo(275);
    assertThat(now.get("share_usually_passed").asDouble())
        .isCloseTo((0.5 + 0.5 + 0.5 + 0.9) / 4, within(1e-12));
    assertThat(camp.web().get("/api/v1/sites/weir/compare?year=2024&species=coho").json())
        .isEqualTo(years);
    assertThat(camp.web().get("/sites/weir/season/years").body())
        .contains("ranked 3 of 5", "at least 1,100");
    assertThat(camp.web().get("/sites/weir/season/years?as-of=2024-07-03").body())
        .contains(">unknown<")
        .doesNotContain("at least 0");
  }

  @Test
  void aGapAfterTheDateTakesNoRankAway() {
    JsonNode years =
        camp.web().get("/api/v1/sites/weir/compare?year=2024&species=coho&as_of=2024-07-03").json();
    assertThat(years.get(2).get("rank").asInt()).isEqualTo(2);
    assertThat(camp.refused("compare --as-of 2023-07-03" + COHO + 2024)).contains("2024 season");
  }

  @Test
  void aRunThatCameTwoDaysSoonerIsTwoDaysEarly() {
    assertThat(camp.json("compare" + COHO + 2023).get(5).get("days_late").asInt()).isEqualTo(-2);
    assertThat(camp.ok("compare" + COHO + 2023).out()).contains("This run is 2 days early.");
  }

  @Test
  void aWeirWithOnlyDailyTotalsGetsAnOutlookFromThem() {
    JsonNode outlook = camp.json("outlook" + COHO + 2024);
    assertThat(outlook.get("so_far").asDouble()).isEqualTo(250);
    assertThat(outlook.get("lower90").asDouble()).isBetween(250.0, 500.0);
    assertThat(outlook.get("upper90").asDouble()).isGreaterThan(500);
  }

  @Test
  void theStockAnalysesLeaveOutOnlyTheYearsThatAreMinimums() {
    assertThat(camp.run("stock runs --site weir --species coho").err())
        .contains("only a minimum in 2021, 2024, and is left out");
  }

  @Test
  void aRecordOfThisYearLeavesAnEarlierYearsEstimateInTheCache() {
    Workspace workspace = camp.workspace();
    SeasonKey past = new SeasonKey(workspace.site("weir"), 2019, "coho");
    Escapement before = Seasons.best(workspace, past);
    camp.ok("survey aerial --site weir --species coho --date 2024-07-05 --fish 54 --grade fair");
    assertThat(Seasons.best(workspace, past)).isSameAs(before);
  }

  @Test
  void aTypedDayIsCheckedAndCanBeCorrected() {
    String day = "season day --site weir --date ";
    assertThat(camp.refused(day + "2024-07-08 --fish coho=1")).contains("after today");
    assertThat(camp.refused(day + "2024-07-06 --fish pink=1")).contains("not counted at weir");
    assertThat(camp.refused(day + "2024-07-06")).contains("Type 0 if none passed");
    assertThat(
            camp.web()
                .post("/sites/weir/season/day", "by=AB&date=2024-07-06&fish.coho=152")
                .status())
        .isEqualTo(204);
    assertThat(camp.ok(day + "2024-07-06 --fish coho=125").out()).contains("Coho 125 (was 152)");
  }
}

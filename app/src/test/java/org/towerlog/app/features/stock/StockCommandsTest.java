package org.towerlog.app.features.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.features.stock.inputs.SiteStock;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.stock.catchage.Survey;
import org.towerlog.store.Author;
import org.towerlog.store.site.Goal;
import org.towerlog.store.stock.Harvest;
import org.towerlog.store.surveys.AerialCount;

/** Expected values are from the three reports, unless a comment works them out. */
class StockCommandsTest {
  @TempDir Path dir;
  private Camp camp;

  @BeforeEach
  void open() {
    camp = new Camp(dir.resolve("data"));
    camp.ok("stock examples --write", dir);
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(dir, "table", ".csv"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "salcha, 4075, 3300, 6500",
    "chena, 3547, 2800, 5700",
    "anvik, 517827, 410000, 830000"
  })
  void theExamplesGiveTheirReportsOptima(String example, double sMsy, int lower, int upper) {
    Camp.Result result = camp.ok("stock ricker --format json --example", example);
    assertThat(result.json().get("s_msy").asDouble()).isCloseTo(sMsy, within(1.0));
    assertThat(result.json().get("goal_lower").asInt()).isEqualTo(lower);
    assertThat(result.json().get("goal_upper").asInt()).isEqualTo(upper);
    assertThat(result.err()).contains("Source:", "Alaska Department of Fish and Game");
  }

  @Test
  void aPlainTableGivesTheFixedFieldsTheSameEachTimeAndMakesNoDataFolder() {
    JsonNode fit = camp.json("stock ricker", dir.resolve("salcha-broods.csv"));
    assertThat(fit.get("alpha").asDouble()).isCloseTo(8.74, within(0.005));
    assertThat(fit.get("alpha_corrected").asDouble()).isGreaterThan(8.75);
    assertThat(fit.get("beta").asDouble()).isCloseTo(0.00019, within(0.000005));
    assertThat(fit.get("yield_msy_uncorrected").asDouble()).isCloseTo(12_039, within(1.0));
    assertThat(fit.get("s_msy").asDouble())
        .isBetween(fit.get("lower90").asDouble(), fit.get("upper90").asDouble());
    assertThat(camp.json("stock ricker", dir.resolve("salcha-broods.csv"))).isEqualTo(fit);
    assertThat(camp.json("stock ricker --seed 2", dir.resolve("salcha-broods.csv")).get("lower90"))
        .isNotEqualTo(fit.get("lower90"));
    assertThat(dir.resolve("data")).doesNotExist();
  }

  @Test
  void scenariosStandSideBySideForTotalOrFemaleSpawners() {
    assertThat(camp.json("stock ricker --example anvik --show scenarios").findValues("s_msy"))
        .zipSatisfy(
            List.of(425_914, 517_827, 567_684),
            (found, printed) -> assertThat(found.asDouble()).isCloseTo(printed, within(1.0)));
    assertThat(
            camp.json("stock ricker --example anvik --show scenarios --spawners female")
                .findValues("s_msy"))
        .zipSatisfy(
            List.of(240_592, 288_298, 312_565),
            (found, printed) -> assertThat(found.asDouble()).isCloseTo(printed, within(1.0)));
    assertThat(camp.json("stock ricker --example salcha --scenario 7").get("s_msy").asDouble())
        .isCloseTo(4144, withinPercentage(1.2));
  }

  // The seven printed shares average 52.8%.
  @Test
  void aShareCanComeFromPairedSonarCounts() {
    assertThat(camp.json("stock sonar-share --example anvik").get(0).get("mean_share").asDouble())
        .isCloseTo(0.528, within(0.0005));
    JsonNode run =
        camp.json("stock runs --example anvik --shares lower-yukon=sonar,district-4=0").get(0);
    assertThat(run.get("run").asDouble()).isCloseTo(457_800 + 0.528 * 167_761, within(100.0));
  }

  @Test
  void aBroodTableMarksWhatIsExtrapolatedAndCanBeFittedAsAFile() throws IOException {
    String csv = camp.ok("stock broods --example anvik --scenario 2 --format csv").out();
    assertThat(csv.lines().filter(line -> line.contains(",1993,")))
        .singleElement()
        .asString()
        .endsWith(",extrapolated,6");
    assertThat(csv.lines().filter(line -> line.contains(",1994,")))
        .singleElement()
        .asString()
        .endsWith(",,,incomplete,");
    Camp.Result fit = camp.ok("stock ricker --format json", file(csv));
    assertThat(fit.json().get("s_msy").asDouble()).isCloseTo(517_827, within(1.0));
    assertThat(fit.err()).contains("1994 to 1995");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,100,300/2,200,400/3,300,450 | Too few years",
        "1,100,300/2,0,400/3,300,450/4,400,420/5,500,400 | 2 has an escapement of zero",
        "1,100,200/2,200,500/3,300,900/4,400,1400/5,500,2000 | no density dependence",
        "1,100,300/1,200,400 | this year is also in row 2",
        "1,100,300/2,-5,400 | row 3, column B",
        "1,100,lots | not a number"
      })
  void aTableThatCannotBeFittedIsExplained(String rows, String reason) throws IOException {
    assertThat(
            camp.refused(
                "stock ricker",
                file("brood_year,spawners,recruits\n" + rows.replace('/', '\n') + "\n")))
        .contains(reason);
  }

  @Test
  void namingNoStockIsWrongUsage() {
    assertThat(camp.run("stock ricker").status()).isEqualTo(2);
    assertThat(camp.run("stock broods --site salcha").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"II, 25389.3, 14689", "IV, 10035.6, 18498"})
  void theCatchAgeModelReachesTheStandInOptimumFromFiles(
      String approach, double objective, double sMsy) {
    Camp.Result result =
        camp.ok(
            "stock catch-age --format json --smallest-return 10000 --brood-floor 1996=40000 --approach "
                + approach,
            "--harvest",
            dir.resolve("copper-harvest.csv"),
            "--index",
            dir.resolve("copper-index.csv"));
    assertThat(result.json().get("objective").asDouble()).isLessThanOrEqualTo(objective);
    assertThat(result.json().get("s_msy").asDouble()).isCloseTo(sMsy, within(1.0));
    assertThat(result.err()).contains("at its cap");
  }

  @Test
  void theBootstrapShowsItsProgressApartFromItsResults() {
    Camp.Result result = camp.ok("stock forecast --example copper --draws 40 --format json");
    JsonNode next = result.json().get(0);
    assertThat(next.get("year").asInt()).isEqualTo(2000);
    assertThat(next.get("run").asDouble())
        .isBetween(next.get("lower95").asDouble(), next.get("upper95").asDouble());
    assertThat(result.err()).contains("40 of 40", "The real aerial index was not available");
  }

  @Test
  void theChecksRefitTheModel() {
    JsonNode trials =
        camp.json("stock sensitivity --example copper --index-weights 1 --caps 0.8,0.9");
    assertThat(trials.findValues("s_msy"))
        .zipSatisfy(
            List.of(18_498, 23_105, 13_434),
            (found, expected) -> assertThat(found.asDouble()).isCloseTo(expected, within(1.0)));
    assertThat(
            camp.json("stock retrospective --example copper --years 2")
                .findValuesAsText("last_year"))
        .containsExactly("1999", "1998", "1997");
    assertThat(camp.json("stock compare --example copper"))
        .filteredOn(
            row ->
                row.get("source").asText().equals("catch-at-age")
                    && row.get("second").asText().equals("IV"))
        .hasSize(3)
        .allMatch(row -> row.get("better").asText().equals("IV"));
  }

  @Test
  void aCatchAgeFitThatRunsAwayIsExplained() {
    assertThat(camp.refused("stock catch-age --example copper --gamma 0.0000001"))
        .contains("did not converge");
  }

  @Test
  void harvestsAreImportedOnceAndCanBeRemoved() throws IOException {
    camp.withSalcha();
    String words = "import harvest --site salcha --species chinook";
    Path harvest = dir.resolve("copper-harvest.csv");
    assertThat(camp.ok(words + " --dry-run", harvest).out()).contains("60 new");
    assertThat(camp.ok(words, harvest).out()).contains("60 new");
    assertThat(camp.ok(words, harvest).out()).contains("0 new, 0 changed, 60 unchanged");
    assertThat(
            camp.refused(
                words,
                file("fishery,year,total,age_4,age_5\nsport,2001,10,5,5\nsport,2002,900,40,60\n")))
        .contains("row 3", "add up to 100 fish", "age_4_percent");
    assertThat(camp.ok("stock remove-harvest subsistence --site salcha --species chinook").out())
        .contains("20 years");
    assertThat(camp.workspace().store().all(Harvest.KIND, "salcha")).hasSize(40);
    List<Integer> ageFive =
        camp.workspace()
            .store()
            .database()
            .read(
                sql ->
                    sql.list(
                        "SELECT fish FROM harvests_at_age WHERE fishery = 'commercial' AND year = 1980 AND age = 5",
                        row -> row.getInt(1)));
    assertThat(ageFive).containsExactly(2431);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Year,Age 4,Age 5/2001,30,70",
        "year,total,age 4 (%),age 5 (%)/2001,100,30,70",
        "year,1.2,1.3,2.2/2001,30,60,10",
        "year,age,fish/2001,4,30/2001,1.3,60/2001,2.2,10"
      })
  void agesAreReadInEveryUsualLayout(String table) throws IOException {
    camp.withSalcha()
        .ok(
            "import harvest --site salcha --species chinook",
            file(table.replace('/', '\n') + "\n"),
            "--fishery",
            "Lower River");
    assertThat(camp.workspace().store().all(Harvest.KIND, "salcha").get(0).value())
        .isEqualTo(
            new Harvest("chinook", "lower-river", 2001, 100, Map.of(4, 30.0, 5, 70.0), true));
  }

  @Test
  void aSiteWithImportedTablesGivesThePublishedOptimum() {
    String site = " --site salcha --species chum";
    camp.withSalcha().ok("import annual-estimates" + site, dir.resolve("anvik-escapement.csv"));
    assertThat(camp.refused("stock ricker" + site))
        .contains("No year of the escapement has an age composition");
    camp.ok("import escapement-ages" + site, dir.resolve("anvik-escapement.csv"));
    camp.ok("import harvest" + site, dir.resolve("anvik-harvest.csv"));
    assertThat(camp.ok("import paired-sonar" + site, dir.resolve("anvik-paired-sonar.csv")).out())
        .contains("53%");
    assertThat(camp.json("stock sonar-share" + site)).hasSize(7);
    JsonNode fit =
        camp.json(
            "stock ricker --shares lower-yukon=50%,district-4=15% --extrapolate mean-run" + site);
    assertThat(fit.get("s_msy").asDouble()).isCloseTo(517_827, within(1.0));
  }

  // A fair and a good survey have a mean grade of 2.5, which weighs 8.2.
  @Test
  void aSitesIndexIsItsHighestCompleteAerialCount() {
    Workspace workspace = camp.withSalcha().workspace();
    Map.of(
            AerialCount.Grade.GOOD,
            900,
            AerialCount.Grade.FAIR,
            700,
            AerialCount.Grade.INCOMPLETE,
            2000)
        .forEach(
            (grade, fish) ->
                workspace
                    .store()
                    .edit(
                        Author.typed("AB", null),
                        edit ->
                            edit.put(
                                AerialCount.KIND,
                                "salcha",
                                new AerialCount(
                                    LocalDate.of(2001, 7, 20 + grade.ordinal()),
                                    "chinook",
                                    fish,
                                    grade,
                                    null,
                                    null))));
    Survey survey = SiteStock.of(workspace, workspace.site("salcha"), "chinook").index().get(2001);
    assertThat(survey.index()).isEqualTo(900);
    assertThat(survey.weight()).isCloseTo(8.2, within(0.05));
  }

  @Test
  void anAdoptedGoalReachesTheCampAtItsNextSync() {
    try (Camp office = new Camp(dir.resolve("office"))) {
      camp.withSalcha().ok("sync export", dir.resolve("out.bundle"));
      office.ok("sync import", dir.resolve("out.bundle"));
      office.ok("stock adopt-goal --example chena --site salcha --species chinook");
      office.ok("sync export", dir.resolve("back.bundle"));
      camp.ok("sync import", dir.resolve("back.bundle"));
    }
    assertThat(camp.workspace().site("salcha").goals())
        .containsEntry("chinook", new Goal(2800, 5700));
  }

  @Test
  void aSitesOwnRecordsGiveBackTheStockThatMadeThemAndItsGoalCanBeAdopted() throws IOException {
    SimulatedSite.fill(camp.withSalcha(), dir);
    String site = " --site salcha --species chinook";
    assertThat(camp.ok("stock ricker" + site).err()).contains("whole harvest is counted");
    camp.ok("stock keep-shares mixed=25%" + site);
    Camp.Result fit = camp.ok("stock ricker --format json" + site);
    assertThat(fit.json().get("alpha").asDouble())
        .isCloseTo(SimulatedSite.ALPHA, withinPercentage(1));
    assertThat(fit.json().get("s_msy").asDouble()).isCloseTo(3367, withinPercentage(1));
    assertThat(fit.json().get("measurement_variance").asDouble()).isCloseTo(0.01, within(1e-4));
    assertThat(fit.err()).contains("only a minimum in 2020");

    camp.ok("stock adopt-goal --dry-run" + site);
    assertThat(camp.workspace().site("salcha").goals())
        .containsEntry("chinook", new Goal(3300, 6500));
    assertThat(camp.ok("stock adopt-goal" + site).out())
        .contains("now 2,700 to 5,400, in place of 3,300 to 6,500");
    assertThat(camp.workspace().site("salcha").goals())
        .containsEntry("chinook", new Goal(2700, 5400));
    assertThat(camp.refused("stock adopt-goal --spawners female" + site)).contains("both sexes");
  }
}

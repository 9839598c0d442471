package org.towerlog.app.features.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.timing.outlook.Outlook;
import org.towerlog.store.site.Site;

class StandardOutlookTest {
  private static final MonthDay JUNE = MonthDay.of(6, 23);
  private static final LocalDate FIRST = JUNE.atYear(2024);
  private static final String SEASON = " --site salcha --year 2024 --species chinook";
  private static final String PAGE = "/sites/salcha/outlook?year=2024&species=chinook";

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void open() {
    camp = new Camp(folder).withSalcha();
    camp.clock.set("2024-07-23T08:00");
  }

  @AfterEach
  void close() {
    camp.close();
  }

  /** Imports the first 30 days of 2024, times a factor. */
  private void importSeason(double times) throws IOException {
    StringBuilder csv = new StringBuilder("date,estimate\n");
    IntStream.range(0, 30)
        .forEach(
            day ->
                csv.append(
                    FIRST.plusDays(day) + "," + Math.round(times * Rivers.fish(2024, day)) + "\n"));
    Path file = Files.writeString(folder.resolve("days.csv"), csv);
    camp.ok("import daily-history " + file + " --site salcha --species chinook");
  }

  private static double wholeRun() {
    return IntStream.range(0, 54).mapToDouble(day -> Rivers.fish(2024, day)).sum();
  }

  private static void assertHolds(JsonNode outlook, double truth) {
    assertThat(truth)
        .isBetween(outlook.get("lower90").asDouble(), outlook.get("upper90").asDouble());
  }

  @Test
  void theRouteGivesWhatTheCommandPrints() throws IOException {
    Rivers.addHistory(camp, "salcha", JUNE, 2018, 2023);
    importSeason(1);
    JsonNode outlook = camp.json("outlook --as-of 2024-07-20" + SEASON);
    String route = "/api/v1" + PAGE + "&as_of=2024-07-20";
    assertThat(new ObjectMapper().readTree(camp.web().get(route).body())).isEqualTo(outlook);
    assertThat(outlook.get("model").asText()).isEqualTo("standard");
    assertHolds(outlook, wholeRun());
    assertThat(camp.web().get(route.replace("2024-07", "2023-07")).body())
        .contains("in the 2024 season");
    assertThat(camp.json("outlook --model correlated" + SEASON).get("model").asText())
        .isEqualTo("correlated");
  }

  @Test
  void aCountOfTheDayInProgressDrawsNothingAgainButAFinishedDayDoes() throws IOException {
    Rivers.addHistory(camp, "salcha", JUNE, 2018, 2023);
    importSeason(1);
    Workspace workspace = camp.workspace();
    Site site = workspace.site("salcha");
    Supplier<Outlook> outlook =
        () ->
            SeasonOutlook.of(
                    workspace,
                    new SeasonKey(site, 2024, "chinook"),
                    Modelling.of(workspace, site),
                    null)
                .outlook();
    Outlook before = outlook.get();
    String count = "{'observer':'AB','clarity':1,'fish':{'chinook':{'up':3,'down':0}}}";
    assertThat(camp.web().put("/api/v1/sites/salcha/counts/2024-07-23/3", count).status())
        .isEqualTo(201);
    assertThat(outlook.get()).isSameAs(before);
    importSeason(2);
    assertThat(outlook.get().soFar()).isCloseTo(2 * before.soFar(), within(30.0));
  }

  @Test
  void aReplayKnowsNothingOfLaterYears() {
    Rivers.addHistory(camp, "salcha", JUNE, 2015, 2019);
    String replay = "outlook --site salcha --year 2019 --species chinook --as-of 2019-07-15";
    JsonNode then = camp.json(replay);
    Rivers.addHistory(camp, "salcha", JUNE, 2020, 2023);
    assertThat(camp.json(replay)).isEqualTo(then);
  }

  @Test
  void aFailingRunIsSaidToBeOutsideAllHistoryAndBelowItsGoal() throws IOException {
    Rivers.addHistory(camp, "salcha", JUNE, 2014, 2023);
    importSeason(0.1);
    Camp.Result outlook = camp.ok("outlook --format json" + SEASON);
    assertThat(outlook.err()).contains("outside all history", "fewer than any of 10 earlier years");
    assertThat(outlook.json().get("outside_history").asBoolean()).isTrue();
    assertThat(outlook.json().get("too_early").asBoolean()).isFalse();
    assertThat(outlook.json().get("p_below").asDouble()).isGreaterThan(0.5);
    assertHolds(outlook.json(), wholeRun() / 10);
    assertThat(camp.web().get(PAGE).body()).contains("outside all history");
  }

  @Test
  void withOneEarlierYearItIsTooEarlyAtFirstAndNotLater() throws IOException {
    Rivers.addHistory(camp, "salcha", JUNE, 2023, 2023);
    importSeason(1);
    Camp.Result early = camp.ok("outlook --format json --as-of 2024-06-26" + SEASON);
    assertThat(early.err()).contains("too early to say");
    assertThat(early.json().get("too_early").asBoolean()).isTrue();
    assertThat(camp.web().get(PAGE + "&as-of=2024-06-26").body()).contains("Too early to say");
    assertThat(camp.json("outlook" + SEASON).get("too_early").asBoolean()).isFalse();
  }

  @Test
  void aFirstSeasonWithAFloodHasAnOutlookThatSaysWhatItRestsOn() {
    Rivers.count(camp, "salcha", FIRST, Rivers.withAFlood(29));
    Camp.Result outlook = camp.ok("outlook --format json" + SEASON);
    assertThat(outlook.err()).contains("no earlier year");
    assertHolds(outlook.json(), wholeRun());
  }

  @Test
  void aForecastMovesAnEarlyOutlookMoreThanALateOneAndCanBeRemoved() throws IOException {
    Rivers.addHistory(camp, "salcha", JUNE, 2018, 2023);
    importSeason(1);
    JsonNode before = camp.json("outlook" + SEASON);
    assertThat(
            camp.refused("season forecast --estimate 9000 --lower90 9500 --upper90 12000" + SEASON))
        .contains("inside its interval");
    camp.ok("season forecast --estimate 12000 --lower90 6000 --upper90 24000" + SEASON);

    JsonNode early = camp.json("outlook --as-of 2024-06-01" + SEASON);
    assertThat(early.get("estimate").asDouble()).isCloseTo(12000, within(200.0));
    JsonNode late = camp.json("outlook" + SEASON);
    assertThat(late.get("estimate_without_forecast")).isEqualTo(before.get("estimate"));
    assertThat(late.get("estimate").asDouble())
        .isBetween(before.get("estimate").asDouble() + 1, 10000.0);
    assertThat(camp.web().get(PAGE).body()).contains("12,000 (90% interval", "Without it");

    camp.ok("season forecast --remove" + SEASON);
    assertThat(camp.json("outlook" + SEASON)).isEqualTo(before);
    assertThat(camp.refused("season forecast --remove" + SEASON)).contains("no forecast");
  }

  @Test
  void theForwardTestScoresEachYearThatHasSevenBeforeIt() {
    String forward = "backtest --forward --site salcha --species chinook";
    Rivers.addHistory(camp, "salcha", JUNE, 2015, 2021);
    assertThat(camp.refused(forward)).contains("7 years before it");
    Rivers.addHistory(camp, "salcha", JUNE, 2022, 2023);
    JsonNode rows = camp.json(forward);
    assertThat(rows.findValuesAsText("model").subList(9, 12))
        .containsExactly("regression", "standard", "correlated");
    assertThat(rows.findValuesAsText("trials").subList(9, 12)).containsOnly("6");
  }
}

package org.towerlog.app.features.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.app.Camp;
import org.towerlog.app.features.surveys.AnnualEscapement;
import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Interval;
import org.towerlog.store.Author;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

class ModelledSeasonTest {
  private static final MonthDay JUNE = MonthDay.of(6, 23);
  private static final LocalDate FIRST = JUNE.atYear(2024);
  private static final String SEASON = " --site salcha --year 2024 --species chinook";

  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void open() {
    camp = new Camp(folder).withSalcha();
    camp.clock.set("2024-07-23T08:00");
    Rivers.count(camp, "salcha", FIRST, Rivers.withAFlood(29));
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private void addHistory() {
    Rivers.addHistory(camp, "salcha", JUNE, 2018, 2023);
  }

  @Test
  void withTooLittleHistoryTheTotalIsAMinimumAndBothCommandsSayWhatIsNeeded() {
    Camp.Result total = camp.ok("total --format json" + SEASON);
    assertThat(total.json().get("only_a_minimum").asBoolean()).isTrue();
    assertThat(total.err()).contains("needs 3 other years", "It has 0", "Import daily history");
    assertThat(camp.refused("outlook --model correlated" + SEASON))
        .contains("needs 3 other years", "Import daily history");
    assertThat(camp.refused("outlook --as-of 2024-06-28" + SEASON))
        .contains("With no earlier year", "10 days", "Import daily history");
    assertThat(camp.refused("backtest --site salcha --species chum"))
        .contains("no history of chum");
    assertThat(camp.web().get("/sites/salcha/outlook?as-of=2024-06-28").body())
        .contains("There is no outlook yet");
  }

  @Test
  void theDrawsAreTheSameOnEveryRunUnlessASeedIsGiven() {
    addHistory();
    JsonNode usual = camp.json("total" + SEASON);
    assertThat(camp.json("total" + SEASON)).isEqualTo(usual);
    assertThat(camp.json("total --seed 2" + SEASON).get("se")).isNotEqualTo(usual.get("se"));
  }

  @Test
  void theLongSeriesHasTheSameSkewedIntervalAsTheTotal() {
    addHistory();
    JsonNode total = camp.json("total" + SEASON);
    Workspace workspace = camp.workspace();
    AnnualEscapement year =
        LongSeries.escapement(workspace, new SeasonKey(workspace.site("salcha"), 2024, "chinook"))
            .orElseThrow();
    assertThat(year.interval90())
        .isEqualTo(new Interval(total.get("lower90").asDouble(), total.get("upper90").asDouble()))
        .isNotEqualTo(year.estimate().interval90());
  }

  @Test
  void aFloodIsModelledAndTheExportedCovariancesAddUpToTheTotalsVariance() {
    addHistory();
    assertThat(camp.json("daily" + SEASON).findValuesAsText("method").subList(14, 20))
        .containsExactly("tower", "model", "model", "model", "model", "tower");
    assertThat(camp.web().get("/sites/salcha/days/2024-07-09").body())
        .contains("correlated model fills 8 Jul to 11 Jul");
    assertThat(camp.web().get("/sites/salcha/outlook/covariance.csv").body())
        .isEqualTo(camp.ok("export covariance" + SEASON).out());
    JsonNode total = camp.json("total --to 2024-07-22" + SEASON);
    assertThat(total.get("reportable").asBoolean()).isTrue();
    double modelled = total.get("estimate").asDouble() * total.at("/shares/model").asDouble();
    assertThat(modelled)
        .isCloseTo(
            IntStream.rangeClosed(15, 18).mapToDouble(day -> Rivers.fish(2024, day)).sum(),
            withinPercentage(25));

    List<String[]> rows =
        camp.ok("export covariance" + SEASON)
            .out()
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(
            rows.stream()
                .flatMap(row -> Stream.of(row).skip(3))
                .mapToDouble(Double::parseDouble)
                .sum())
        .isCloseTo(Math.pow(total.get("se").asDouble(), 2), within(1e-6));
    assertThat(Double.parseDouble(rows.get(15)[3 + 16])).isPositive();
  }

  @Test
  void finishedSeasonsBecomeHistoryByThemselvesAndFollowTheirCorrections() {
    IntStream.of(2021, 2022, 2023)
        .forEach(year -> Rivers.count(camp, "salcha", JUNE.atYear(year), IntStream.range(5, 40)));
    double before = camp.json("outlook" + SEASON).get("estimate").asDouble();
    Rivers.count(camp, "salcha", JUNE.atYear(2023), IntStream.range(40, 50));
    assertThat(camp.json("outlook" + SEASON).get("estimate").asDouble()).isNotEqualTo(before);
  }

  @Test
  void theOutlookUsesNothingAfterItsDate() {
    addHistory();
    JsonNode early = camp.json("outlook --as-of 2024-07-18" + SEASON);
    JsonNode now = camp.json("outlook" + SEASON);
    assertThat(now.get("as_of").asText()).isEqualTo("2024-07-22");
    assertThat(now.get("lower90").asDouble())
        .isGreaterThan(now.get("so_far").asDouble())
        .isLessThan(now.get("estimate").asDouble());
    assertThat(
            Stream.of("p_below", "p_within", "p_above")
                .mapToDouble(p -> now.get(p).asDouble())
                .sum())
        .isCloseTo(1, within(1e-12));
    assertThat(camp.json("outlook --seed 2" + SEASON)).isNotEqualTo(now);

    camp.clock.set("2024-08-20T08:00");
    Rivers.count(camp, "salcha", FIRST, IntStream.range(30, 54));
    assertThat(camp.json("outlook --as-of 2024-07-18" + SEASON)).isEqualTo(early);
    assertThat(early.get("may_stop").asBoolean()).isFalse();
    assertThat(camp.json("outlook" + SEASON).get("may_stop").asBoolean()).isTrue();
    assertThat(camp.refused("outlook --as-of 2023-07-18" + SEASON)).contains("in the 2024 season");
  }

  @Test
  void countingMayNotStopForChinookWhileChumStillPass() {
    addHistory();
    camp.clock.set("2024-08-16T08:00");
    Rivers.count(camp, "salcha", FIRST, IntStream.range(30, 54));
    assertThat(camp.json("outlook" + SEASON).get("may_stop").asBoolean()).isTrue();
    String chum =
        "{'observer': 'AB', 'clarity': 1, 'fish': {'chinook': {'up': 0, 'down': 0}, 'chum': {'up': 9, 'down': 0}}}";
    camp.web().put("/api/v1/sites/salcha/counts/2024-08-15/5", chum);
    assertThat(camp.json("outlook" + SEASON).get("may_stop").asBoolean()).isFalse();
    assertThat(camp.web().get("/sites/salcha/outlook").body()).contains("Chum are still passing");

    camp.ok("season close --site salcha --year 2024");
    JsonNode total = camp.json("total" + SEASON);
    assertThat(camp.json("outlook" + SEASON).get("estimate")).isEqualTo(total.get("estimate"));
    assertThat(camp.web().get("/sites/salcha/outlook").body())
        .contains("The season is closed", ">" + Words.fish(total.get("estimate").asDouble()) + "<")
        .doesNotContain("Likely final");
  }

  @Test
  void aNewCountUpdatesTheOutlookWithoutRefittingHistory() throws IOException {
    addHistory();
    double before = camp.json("outlook" + SEASON).get("so_far").asDouble();
    Path fit;
    try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
      fit = files.findFirst().orElseThrow();
    }
    Files.setLastModifiedTime(fit, FileTime.fromMillis(0));
    camp.clock.set("2024-07-24T08:00");
    Rivers.count(camp, "salcha", FIRST, IntStream.of(30));
    JsonNode cached = camp.json("outlook" + SEASON);
    assertThat(cached.get("so_far").asDouble()).isGreaterThan(before);
    assertThat(folder.resolve("cache").toFile().list()).hasSize(1);
    assertThat(Files.getLastModifiedTime(fit).toMillis()).isZero();
    Files.delete(fit);
    assertThat(camp.json("outlook" + SEASON)).isEqualTo(cached);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run-curve", "normal-curve-a", "normal-curve-b", "normal-curve-c"})
  void theSitesChosenModelFillsItsGapsAndComesBackFromDiskUnchanged(String model) {
    addHistory();
    camp.clock.set("2024-08-20T08:00");
    Rivers.count(camp, "salcha", FIRST, IntStream.range(30, 45));
    camp.ok("site model salcha --model " + model);
    Camp.Result total = camp.ok("total --format json" + SEASON);
    assertThat(total.err()).contains("The " + model + " model fills 8 Jul to 11 Jul");
    assertThat(camp.ok("total --format json" + SEASON)).isEqualTo(total);
    assertThat(camp.json("gaps" + SEASON).get(3).get("value"))
        .isEqualTo(total.json().get("estimate"));
  }

  @Test
  void anUnknownModelIsRefusedWithTheNames() {
    assertThat(camp.refused("site model salcha --model spline"))
        .contains("correlated", "normal-curve-c");
    assertThat(camp.refused("site model salcha --day-one June")).contains("06-23");
  }

  @Test
  void monthsThatNobodyHasWatchedStayGaps() {
    addHistory();
    Camp.Result total = camp.ok("total --format json --from 2024-05-01" + SEASON);
    assertThat(total.err()).contains("does not fill 1 May to 1 Jun");
    assertThat(total.json().get("reportable").asBoolean()).isFalse();
  }

  @Test
  void aRunThatCrossesTheNewYearGetsTheSameAnswersAsOneInJuly() {
    addHistory();
    JsonNode july = camp.json("outlook" + SEASON);
    Site site =
        new Site(
            "winter",
            "Winter",
            ZoneId.of("America/Anchorage"),
            List.of("chinook", "chum"),
            Map.of(),
            Protocol.STANDARD,
            List.of(),
            null,
            MonthDay.of(7, 1));
    camp.workspace()
        .store()
        .edit(Author.typed("Test", null), edit -> edit.put(Site.KIND, "winter", site));
    Rivers.addHistory(camp, "winter", MonthDay.of(12, 15), 2018, 2023);
    Rivers.count(camp, "winter", LocalDate.of(2024, 12, 15), Rivers.withAFlood(29));
    camp.clock.set("2025-01-14T08:00");
    JsonNode winter = camp.json("outlook --site winter --year 2024 --species chinook");
    assertThat(winter.get("estimate").asDouble())
        .isCloseTo(july.get("estimate").asDouble(), within(1.0));
    assertThat(winter.get("middle_date").asText()).startsWith("2025-01");
    assertThat(winter.get("p_within").isNull()).isTrue();
    assertThat(
            camp.json("backtest --site winter --species chinook --model correlated")
                .findValuesAsText("refused"))
        .containsOnly("0");
  }
}

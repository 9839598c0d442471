package org.towerlog.app.features.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.escapement.tower.CountedDays;
import org.towerlog.app.features.review.Review;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.estimates.tower.Rules;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.testing.Shared;

class OtherDesignsTest {
  @TempDir Path folder;
  private Camp camp;

  @BeforeEach
  void start() {
    camp = new Camp(folder.resolve("data"));
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  private Map<String, JsonNode> days(String season) {
    Map<String, JsonNode> days = new TreeMap<>();
    camp.json("daily --site " + season).forEach(day -> days.put(day.get("date").asText(), day));
    return days;
  }

  private List<Finding> findings(String id, int year) {
    return Review.of(camp.workspace(), camp.workspace().site(id), year).open();
  }

  private String page(String path) {
    return camp.web()
        .get(path)
        .body()
        .replaceAll("<[^>]+>", " ")
        .replace("&#39;", "'")
        .replaceAll("\\s+", " ");
  }

  /** Three days of 10 fish in each 10 minutes from 04:00. */
  private Camp.Result totalWithoutNights(String id, String options) throws URISyntaxException {
    camp.ok("site add " + id + " --name Ten --species sockeye --period 10" + options);
    camp.ok(
        "import counts --site " + id,
        Path.of(getClass().getResource("no-night-counts.csv").toURI()));
    return camp.ok("total --year 2023 --species sockeye --format json --site " + id);
  }

  @Test
  void aSiteThatAlwaysMissesTheNightIsToldSoAndOfferedTheSwitch() throws URISyntaxException {
    Camp.Result total = totalWithoutNights("ten", "");
    assertThat(total.json().get("estimate").asDouble()).isEqualTo(4320);
    assertThat(total.err()).contains("no usable count from 00:00 to 04:00", "--fill time-of-day");
    assertThat(camp.web().get("/sites/ten/season").body())
        .contains("settings/protocol?year=2023&amp;fill=time-of-day");
  }

  @Test
  void hoursThatAreNeverCountedAreLeftOutAndTheTotalSaysSo() throws URISyntaxException {
    for (String options :
        List.of(" --hours 4-24", " --fill time-of-day", " --hours 4-24 --fill time-of-day")) {
      Camp.Result total = totalWithoutNights("s" + options.length(), options);
      assertThat(total.json().get("estimate").asDouble()).as(options).isCloseTo(3600, within(1e-6));
      assertThat(total.err()).contains("counted hours only").doesNotContain("Shift means");
    }
  }

  @Test
  void anUncountedShareAddsThoseHoursWithAnErrorThatDoesNotAverageOut() throws URISyntaxException {
    for (String options : List.of(" --hours 4-24", " --hours 4-24 --fill time-of-day", "")) {
      JsonNode total =
          totalWithoutNights("s" + options.length(), " --uncounted-share 0.04" + options).json();
      assertThat(total.get("estimate").asDouble()).as(options).isCloseTo(3750, within(1e-6));
      assertThat(total.get("se").asDouble()).isCloseTo(3750 * 0.02 / 0.96, within(1e-6));
    }
    assertThat(page("/sites/s13/days/2023-07-14"))
        .contains("120/120 × (240 + 480 + 480) = 1200", "1200 ÷ (1 − 0.04) = 1250")
        .doesNotContain("03:00");
  }

  @Test
  void onlyCountingHoursAreAskedForOrMissed() {
    camp.ok("site add a --name A --species chum --hours 6-22");
    Hours.count(
        camp, "a", "2024-07-01T00:00", 72, t -> t.getHour() >= 6 && t.getHour() < 22 ? 1 : null);
    assertThat(findings("a", 2024)).isEmpty();
    assertThat(page("/sites/a/count/paper?date=2024-07-02"))
        .contains("06:00", "21:00")
        .doesNotContain("05:00", "22:00");

    Hours.count(camp, "a", "2024-07-02T03:00", 1, time -> 5);
    assertThat(findings("a", 2024)).map(Finding::check).containsExactly("outside-hours");
    assertThat(days("a --year 2024 --species chum").get("2024-07-02").get("estimate").asDouble())
        .isEqualTo(48);
  }

  @Test
  void theNewhalens2012IsFilledFromItsEarlierSeasons() {
    camp.ok("site add n --name Newhalen --species sockeye --preset two-banks");
    camp.ok("site set n --from-year 2012 --preset no-nights");
    for (int year : List.of(2011, 2012)) {
      camp.ok(
          "import counts --site n --column LBank=sockeye:left --column RBank=sockeye:right",
          Shared.file("field-data/newhalen-later-years/hourly-counts-" + year + ".csv"));
    }
    JsonNode total = camp.json("total --site n --year 2012 --species sockeye");
    assertThat(total.get("estimate").asDouble()).isCloseTo(484_344, within(0.025 * 484_344));
    assertThat(484_344.0)
        .isBetween(total.get("lower90").asDouble(), total.get("upper90").asDouble());
    assertThat(page("/sites/n/days/2012-07-15"))
        .contains("Share, p", "Fish = sum of y × periods an hour ÷ sum of p");
  }

  @Test
  void oneShiftOfTheSalchasDaysIsLessBiasedByTimeOfDayThanByItsMean() {
    camp.withSalcha().importSheets("Salcha");
    camp.ok("site set salcha --from-year 2024 --fill time-of-day");
    for (String species : List.of("chinook", "chum")) {
      CountedDays counted =
          CountedDays.of(
              camp.workspace(), new SeasonKey(camp.workspace().site("salcha"), 2024, species));
      double truth = 0;
      double[] byMean = new double[3];
      double[] byTime = new double[3];
      for (HourlyCounts day : counted.days().values()) {
        Expansion whole = Expansion.of(day, counted.design(), Rules.PUBLISHED);
        if (whole.completeShifts() == 3) {
          truth += whole.estimate().value();
          for (int shift = 0; shift < 3; shift++) {
            int[] hours = IntStream.range(8 * shift, 8 * shift + 8).filter(day::usable).toArray();
            byMean[shift] += 3 * whole.shifts().get(shift).total();
            byTime[shift] +=
                3
                    * IntStream.of(hours).mapToDouble(h -> day.fish()[h]).sum()
                    / IntStream.of(hours).mapToDouble(counted.shares()::share).sum();
          }
        }
      }
      assertThat(
              worstBias(
                  species + " by the shares of " + counted.shares().days() + " days",
                  byTime,
                  truth))
          .isLessThan(worstBias(species + " by shift means", byMean, truth));
    }
  }

  private static double worstBias(String what, double[] byShift, double truth) {
    double[] bias = Arrays.stream(byShift).map(fish -> fish / truth - 1).toArray();
    System.out.printf("Salcha %s: %+.2f, %+.2f, %+.2f%n", what, bias[0], bias[1], bias[2]);
    return Arrays.stream(bias).map(Math::abs).max().orElseThrow();
  }

  @Test
  void theGulkanasWholeDaysEqualTheAgencysInEstimateAndSe() throws IOException {
    String add =
        " --name Gulkana --species chinook --period 10 --shifts 1 --usable-clarity 4 --day-start 16";
    camp.ok("site add g" + add);
    camp.ok(
        "import counts --site g --column chin=chinook",
        Shared.file("field-data/gulkana-2014/hourly-counts.csv"));
    Map<String, JsonNode> days = days("g --year 2014 --species chinook");
    Map<LocalDate, Long> usable =
        Shared.rows("field-data/gulkana-2014/hourly-counts.csv").stream()
            .filter(row -> row.get("clarity").matches("[1-4]") && row.get("chin").matches("-?\\d+"))
            .map(
                row ->
                    LocalDate.parse(row.get("date")).atTime(Integer.parseInt(row.get("hour")), 0))
            .collect(
                Collectors.groupingBy(
                    time -> time.plusHours(8).toLocalDate(), Collectors.counting()));
    List<Map<String, String>> whole =
        Shared.rows("field-data/gulkana-2014/expected-chinook-days.csv").stream()
            .filter(row -> usable.getOrDefault(LocalDate.parse(row.get("date")), 0L) == 24)
            .toList();
    assertThat(whole).hasSizeGreaterThan(40);
    for (var row : whole) {
      for (String field : List.of("estimate", "se")) {
        assertThat(days.get(row.get("date")).get(field).asDouble())
            .as("%s", row)
            .isCloseTo(Double.parseDouble(row.get(field)), within(0.001));
      }
    }

    String exported = camp.ok("export counts --site g --year 2014 --format csv").out();
    assertThat(exported).containsPattern("2014-06-04,16,.*,2014-06-05");
    camp.ok("site add again" + add);
    camp.ok(
        "import counts --site again", Files.writeString(folder.resolve("counts.csv"), exported));
    assertThat(days("again --year 2014 --species chinook").values())
        .map(day -> day.get("estimate"))
        .isEqualTo(days.values().stream().map(day -> day.get("estimate")).toList());

    camp.ok("site set g --from-year 2014 --preset gulkana");
    Map<String, JsonNode> filled = days("g --year 2014 --species chinook");
    double ours = 0;
    double theirs = 0;
    for (var row : Shared.rows("field-data/gulkana-2014/expected-chinook-days.csv")) {
      if (filled.containsKey(row.get("date"))
          && row.get("interpolated").equals("FALSE")
          && !row.get("share_counted").equals("1")) {
        ours += filled.get(row.get("date")).get("estimate").asDouble();
        theirs += Double.parseDouble(row.get("estimate"));
      }
    }
    System.out.printf("Gulkana, partial days: %.0f against %.0f%n", ours, theirs);
    assertThat(ours)
        .as("its partial days, filled by time of day")
        .isCloseTo(theirs, within(0.1 * theirs));
  }

  @Test
  void aDayFromFourInTheAfternoonEndsIsSignedAndReopensByItsOwnHours() {
    camp.ok("site add g --name G --species chum --day-start 16");
    camp.clock.set("2024-07-03T18:30");
    Hours.count(camp, "g", "2024-07-01T16:00", 51, time -> time.getDayOfMonth());
    // 8 hours of one date and 16 of the next. The day named 4 July is under way.
    Map<String, JsonNode> days = days("g --year 2024 --species chum");
    assertThat(days.get("2024-07-02").get("estimate").asDouble()).isEqualTo(3 * (8 + 16 * 2));
    assertThat(days.get("2024-07-03").get("estimate").asDouble()).isEqualTo(3 * (8 * 2 + 16 * 3));
    assertThat(camp.json("total --site g --year 2024 --species chum").get("estimate").asDouble())
        .isEqualTo(312);
    assertThat(findings("g", 2024)).isEmpty();
    assertThat(Review.unsignedDays(camp.workspace(), camp.workspace().site("g"), 2024))
        .map(LocalDate::getDayOfMonth)
        .containsExactly(2, 3);
    assertThat(page("/sites/g/days/2024-07-02"))
        .contains("1 Jul 16:00", "2 Jul 15:00", "from 16:00 on 1 Jul")
        .doesNotContain("2 Jul 16:00");

    Hours.sign(camp, "g", "2024-07-02");
    Hours.sign(camp, "g", "2024-07-03");
    String typed =
        "by=AB&reason=Slip&17//chum.up=9&17//version="
            + camp.workspace()
                .store()
                .find(Count.KIND, "g", "2024-07-02/17")
                .orElseThrow()
                .version();
    assertThat(camp.web().post("/sites/g/count/paper?date=2024-07-03", typed).status())
        .isEqualTo(204);
    assertThat(Hours.status(camp, "g", "2024-07-02")).isEqualTo(SignOffs.Status.SIGNED);
    assertThat(Hours.status(camp, "g", "2024-07-03")).isEqualTo(SignOffs.Status.REOPENED);
  }

  @Test
  void theTowerSheetsOfADayFromFourInTheAfternoonAreReadBackAsTheSameHours() {
    camp.ok("site add g --name G --species chum --day-start 16");
    Hours.count(camp, "g", "2024-07-01T16:00", 48, LocalDateTime::getHour);
    camp.ok("export tower-sheets --site g --year 2024 --output", folder.resolve("sheets"));
    camp.ok("site add h --name H --species chum --day-start 16");
    Path counts = folder.resolve("sheets/GChum_vis20min.csv");
    assertThat(counts).content().contains("2-Jul,1,16,17,18");
    camp.ok(
        "import tower-sheets --site h --year 2024 --clarity",
        folder.resolve("sheets/GClarity_vis20min.csv"),
        "--counts",
        "chum=" + counts);
    assertThat(
            camp.workspace()
                .store()
                .find(Count.KIND, "h", "2024-07-01/17")
                .orElseThrow()
                .value()
                .fish())
        .containsEntry("chum", Passage.ofNet(17));
  }

  @Test
  void aSonarsDayStartsWhenItsSitesDoesAndKeepsItsCountingHours() {
    camp.ok(
        "site add s --name S --species chum --gear sonar --day-start 16 --hours 4-24 --uncounted-share 0.2");
    Hours.record(
        camp,
        "s",
        "2024-07-01T16:00",
        48,
        time -> time.getHour() < 4 ? null : time.getDayOfMonth());
    Map<String, JsonNode> days = days("s --year 2024 --species chum");
    assertThat(days).containsOnlyKeys("2024-07-02", "2024-07-03");
    assertThat(days.get("2024-07-02").get("method").asText()).isEqualTo("sonar");
    assertThat(days.get("2024-07-02").get("estimate").asDouble())
        .isCloseTo(3 * (8 + 12 * 2) / 0.8, within(1e-9));
    assertThat(page("/sites/s/days/2024-07-02"))
        .contains("in the counting hours")
        .doesNotContain("Clarity", "tower's", "Nothing saved");
  }

  @Test
  void theNewhalensSonarFilesOf20JulyComeTo14570() {
    camp.ok("site add n --name Newhalen --species sockeye --period 10 --gear sonar");
    camp.ok(
        "import counts --site n --column Upstream=sockeye:up --column Downstream=sockeye:down",
        Shared.file("field-data/newhalen-later-years/sonar-counts-2017.csv"));
    JsonNode day = days("n --year 2017 --species sockeye --method sonar").get("2017-07-20");
    assertThat(day.get("method").asText()).isEqualTo("sonar");
    assertThat(day.get("estimate").asDouble()).isCloseTo(14_570, within(0.5));
    assertThat(page("/sites/n/days/2017-07-20")).contains("Minutes watched", "v = (1 − w/48)");
  }

  @Test
  void aWeirsDaysAreExactButThoseBetweenThemAreNot() {
    camp.ok("site add w --name W --species chum --gear weir");
    int[] byDay = {1, 2, 2, 5, 3, 4, 9, 6, 3, 4, 3, 1, 2};
    Hours.count(
        camp,
        "w",
        "2024-07-01T00:00",
        13 * 24,
        t -> t.getDayOfMonth() % 3 == 1 ? byDay[t.getDayOfMonth() - 1] : null);
    Map<String, JsonNode> days = days("w --year 2024 --species chum");
    assertThat(days.get("2024-07-04").get("method").asText()).isEqualTo("weir");
    assertThat(days.get("2024-07-04").get("estimate").asDouble()).isEqualTo(120);
    assertThat(days.get("2024-07-04").get("se").asDouble()).isZero();
    assertThat(days.get("2024-07-05").get("se").asDouble()).isPositive();
    JsonNode total = camp.json("total --site w --year 2024 --species chum");
    assertThat(24.0 * 45)
        .isBetween(total.get("lower90").asDouble(), total.get("upper90").asDouble());
    assertThat(page("/sites/w/count/paper?date=2024-07-04")).doesNotContain("Clarity");

    // The share's own small error must not stand in for the days' differences.
    camp.ok("site set w --from-year 2024 --hours 2-24 --uncounted-share 0.1");
    JsonNode between = days("w --year 2024 --species chum").get("2024-07-05");
    assertThat(between.get("se").asDouble() / between.get("estimate").asDouble())
        .isCloseTo(
            days.get("2024-07-05").get("se").asDouble()
                / days.get("2024-07-05").get("estimate").asDouble(),
            within(1e-9));
  }
}

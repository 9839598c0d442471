package org.towerlog.app.escapement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.history.History;
import org.towerlog.app.escapement.history.PastSeason;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.Features;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.site.DaySource;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SpeciesHistory;
import org.towerlog.store.surveys.CarcassBatch;
import org.towerlog.store.surveys.Specimen;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.testing.Shared;

/** With the cache deleted, every figure is the same. */
class CachedFiguresTest {
  private static final List<String> SITES = List.of("alder", "birch");
  private static final List<Integer> YEARS = List.of(2022, 2023, 2024);
  private static final Author TEST = Author.typed("Test", null);

  @TempDir Path folder;

  @Test
  void aPastSeasonFollowsThePriorsThatItsSisterGivesIt() throws IOException {
    String files = "field-data/chena-salcha-2024/";
    try (Camp camp = new Camp(folder).withSalcha()) {
      camp.clock.set(Instant.parse("2026-01-15T00:00:00Z"));
      camp.ok("site add chena --name Chena --species chinook,chum --sister salcha");
      for (String river : List.of("Salcha", "Chena")) {
        camp.importSheets(river);
        camp.ok(
            "import daily-history --species chinook --site " + river.toLowerCase(Locale.ROOT),
            Shared.file(files + "history/" + river + "King_historic_runtiming.csv"));
      }
      for (String station : List.of("Tower", "Gravel")) {
        camp.ok(
            "import sonar --site salcha --station " + station,
            Shared.file(files + "sonar/Salcha " + station + " 2024.csv"));
      }
      String total =
          "total --site chena --year 2024 --species chinook --from 2024-06-23 --to 2024-08-05";
      double before = camp.json(total).get("estimate").asDouble();
      camp.ok(
          "import species-history --site chena",
          Shared.file(files + "history/Chena_historic_2024.csv"));
      camp.ok(
          "import carcasses --site chena",
          Shared.file(files + "history/AllCarcassData_upto2024.csv"));

      JsonNode cached = camp.json(total);
      Files.move(folder.resolve("cache"), folder.resolve("old-cache"));
      assertThat(cached).isEqualTo(camp.json(total));
      assertThat(cached.get("estimate").asDouble()).isNotCloseTo(before, within(1.0));
    }
  }

  @Test
  void afterAnyEditAtEitherSisterCachedFiguresEqualUncachedOnes() throws IOException {
    Random random = new Random(12);
    try (Camp camp = new Camp(folder.resolve("camp"))) {
      camp.clock.set(Instant.parse("2024-07-12T20:00:00Z"));
      camp.ok("site add alder --name Alder --species chinook,chum --sister birch");
      camp.ok("site add birch --name Birch --species chinook,chum --sister alder");
      Workspace running = camp.workspace();
      Set<Object> seen = new HashSet<>();
      for (int step = 0; step < 40; step++) {
        String site = SITES.get(random.nextInt(2));
        LocalDate date = LocalDate.of(YEARS.get(random.nextInt(3)), 7, 8 + random.nextInt(8));
        running.store().edit(TEST, edit -> change(edit, site, date, random));
        if (random.nextInt(8) == 0) {
          camp.clock.set(camp.clock.instant().plus(Duration.ofDays(1)));
        }
        DataFolder copy = new DataFolder(Files.createDirectories(folder.resolve("copy" + step)));
        camp.folder.database().copyTo(copy.database().path());
        try (Workspace uncached =
                new Workspace(copy, camp.clock, Workspace.Role.CAMP, Features.ALL);
            Workspace restarted =
                new Workspace(camp.folder, camp.clock, Workspace.Role.CAMP, Features.ALL)) {
          List<Object> expected = figures(uncached);
          assertThat(figures(restarted)).as("from disk, step " + step).isEqualTo(expected);
          assertThat(figures(running)).as("from memory, step " + step).isEqualTo(expected);
          seen.add(expected);
        }
      }
      assertThat(seen).hasSizeGreaterThan(25);
    }
  }

  @Test
  void aCountInThisSeasonLeavesAPastOneCached() {
    try (Camp camp = new Camp(folder).withSalcha()) {
      camp.clock.set(Instant.parse("2024-07-12T20:00:00Z"));
      Workspace workspace = camp.workspace();
      Random random = new Random(1);
      workspace
          .store()
          .edit(TEST, edit -> countDay(edit, "salcha", LocalDate.of(2022, 7, 1), random));
      Site site = workspace.site("salcha");
      PastSeason first = History.of(workspace, site, "chinook").get(2022);
      workspace
          .store()
          .edit(TEST, edit -> countDay(edit, "salcha", LocalDate.of(2024, 7, 1), random));
      camp.clock.set(Instant.parse("2024-07-14T20:00:00Z"));

      assertThat(History.of(workspace, site, "chinook")).containsKey(2024);
      assertThat(History.of(workspace, site, "chinook").get(2022)).isSameAs(first);
    }
  }

  private static List<Object> figures(Workspace workspace) {
    List<Object> figures = new ArrayList<>();
    for (Site site : workspace.sites()) {
      figures.add(History.passage(workspace, site, "chinook"));
      for (int year : YEARS) {
        Escapement season = Seasons.best(workspace, new SeasonKey(site, year, "chinook"));
        figures.addAll(
            List.of(season.season().days(), season.total(), season.notes(), season.running()));
        SonarLog log = SonarLog.of(workspace, site, year);
        figures.add(SitePriors.of(workspace, log, log.plan()).toString());
      }
    }
    return figures;
  }

  private static Object change(Edit edit, String site, LocalDate date, Random random) {
    int year = date.getYear();
    return switch (random.nextInt(9)) {
      case 0 ->
          edit.put(SeasonPlan.KIND, site, new SeasonPlan(year, date.minusDays(9), null, null));
      case 1 -> edit.put(DaySource.KIND, site, new DaySource(date, DaySource.Source.GAP, "A test"));
      case 2 ->
          edit.put(
              DailyHistory.KIND,
              site,
              new DailyHistory(
                  year,
                  "chinook",
                  Map.of(
                      date,
                      new DailyHistory.PastDay(random.nextInt(300), DailyHistory.Source.TOWER))));
      case 3 ->
          edit.put(
              SpeciesHistory.KIND,
              site,
              new SpeciesHistory(
                  year,
                  Map.of(
                      date.minusDays(9),
                      Map.of("chinook", 1.0 + random.nextInt(50), "chum", 9.0))));
      case 4 -> edit.put(CarcassBatch.KIND, site, carcasses(year, random));
      case 5 ->
          edit.all(Count.KIND, site).stream()
              .limit(30)
              .map(count -> edit.delete(Count.KIND, count))
              .toList();
      default -> countDay(edit, site, date, random);
    };
  }

  private static CarcassBatch carcasses(int year, Random random) {
    return new CarcassBatch(
        year,
        "chinook",
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    new Specimen(
                        null,
                        null,
                        i % 2 == 0 ? "male" : "female",
                        600 + random.nextInt(300),
                        null,
                        null,
                        null,
                        null))
            .toList());
  }

  private static Object countDay(Edit edit, String site, LocalDate date, Random random) {
    for (int hour = 0; hour < 24; hour++) {
      Map<String, Passage> fish =
          Map.of(
              "chinook",
              new Passage(random.nextInt(6), 0),
              "chum",
              new Passage(random.nextInt(3), 0));
      edit.put(Count.KIND, site, new Count(date, hour, "", "AB", 1, null, fish, null, null));
    }
    return date;
  }
}

package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towerlog.app.Camp;
import org.towerlog.app.Web;
import org.towerlog.app.server.office.TestOffice;

class NightlySyncTest {
  private static final ZoneId ALASKA = ZoneId.of("America/Anchorage");

  @TempDir Path folder;

  private static Instant at(String time) {
    return LocalDateTime.parse(time).atZone(ALASKA).toInstant();
  }

  @ParameterizedTest
  @CsvSource({
    "2024-07-05T01:59, 0, 2024-07-05T02:00",
    "2024-07-05T02:00, 0, 2024-07-06T02:00",
    "2024-07-05T02:00, 1, 2024-07-05T02:02",
    "2024-07-05T02:00, 4, 2024-07-05T02:16",
    "2024-07-05T02:00, 99, 2024-07-05T04:00",
    "2024-07-05T01:00, 99, 2024-07-05T02:00",
    "2024-03-09T02:00, 0, 2024-03-10T03:00"
  })
  void theNextTryIsAtTheHourOrAfterAWaitThatDoublesUpToTwoHours(
      String last, int misses, String next) {
    assertThat(new Attempt(at(last), null, misses).next(2, ALASKA, at(last))).isEqualTo(at(next));
  }

  @Test
  void aTryMadeWhileTheClockWasAYearAheadDoesNotStopTheSyncsForAYear() {
    Instant now = at("2024-07-05T12:00");
    assertThat(new Attempt(at("2025-07-05T02:00"), null, 0).next(2, ALASKA, now)).isEqualTo(now);
  }

  @Test
  void aLaptopWaitsForTheHourRetriesWhileTheLinkIsDownAndCatchesUpAfterSleep() throws Exception {
    try (Camp laptop = new Camp(folder.resolve("laptop")).withSalcha();
        TestOffice office = new TestOffice(folder.resolve("office"));
        BadLink relay = new BadLink(office.url())) {
      laptop.clock.set("2024-07-05T20:00");
      laptop.ok(
          "sync --hour 23 --office", relay.url(), "--token", office.token("laptop", "salcha"));
      Fieldwork.countHours(laptop.workspace(), 0, 24);
      OfficeLink link = OfficeLink.of(laptop.workspace());
      Function<String, String> tick =
          time -> {
            laptop.clock.set(time);
            link.syncIfDue();
            return link.status().sentence(laptop.clock.instant());
          };

      assertThat(tick.apply("2024-07-05T22:59"))
          .isEqualTo("The office last confirmed 2 hours ago, and lacks 24 changes.");
      relay.breakAfter(0, () -> {});
      assertThat(tick.apply("2024-07-05T23:00")).startsWith("The last sync failed.");
      relay.mend();
      assertThat(tick.apply("2024-07-05T23:01")).startsWith("The last sync failed.");
      assertThat(tick.apply("2024-07-05T23:02")).endsWith("just now, and lacks nothing.");

      Fieldwork.countHours(laptop.workspace(), 24, 48);
      assertThat(tick.apply("2024-07-08T09:30")).endsWith("just now, and lacks nothing.");
      laptop.ok("sync --hour off");
      assertThat(tick.apply("2024-07-20T09:30")).contains("12 days ago");
    }
  }

  @Test
  void aServerThatStartsAfterAMissedNightSyncsByItself() throws InterruptedException {
    try (Camp laptop = new Camp(folder.resolve("laptop")).withSalcha();
        TestOffice office = new TestOffice(folder.resolve("office"))) {
      laptop.clock.set("2024-07-05T20:00");
      laptop.ok("sync --office", office.url(), "--token", office.token("laptop", "salcha"));
      Fieldwork.countHours(laptop.workspace(), 0, 24);
      laptop.clock.set("2024-07-06T08:00");

      Web web = laptop.web();
      for (int i = 0; i < 300 && !web.get("/sync/banner").body().contains("notice good"); i++) {
        Thread.sleep(100);
      }

      assertThat(Fieldwork.records(office.workspace())).hasSize(25);
    }
  }
}

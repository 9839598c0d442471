package org.towerlog.app.features.timing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.MonthDay;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.escapement.history.SisterRiver;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.timing.SisterDays;
import org.towerlog.store.tower.Count;

class SisterRiverTest {
  private static final MonthDay JUNE = MonthDay.of(6, 23);
  private static final String OUTLOOK = "outlook --site salcha --year 2024 --species chinook";

  @TempDir Path folder;

  @Test
  void theOfficeSendsHistoryAndTheSistersDaysSoThatALaptopGetsTheOfficesAnswer() {
    try (Camp office = new Camp(folder.resolve("office")).withSalcha();
        Camp laptop = new Camp(folder.resolve("laptop")).withSalcha()) {
      Stream.of(office, laptop).forEach(camp -> camp.clock.set("2024-07-23T08:00"));
      office.ok("site add chena --name Chena --species chinook,chum --sister salcha");
      office.ok("office add-device laptop --sites salcha");
      Stream.of("salcha", "chena")
          .forEach(site -> Rivers.addHistory(office, site, JUNE, 2020, 2023));
      Rivers.count(laptop, "salcha", JUNE.atYear(2024), Rivers.withAFlood(29));
      exchange(laptop, office);
      JsonNode alone = laptop.json(OUTLOOK);

      Rivers.count(office, "chena", JUNE.atYear(2024), IntStream.range(0, 30));
      exchange(laptop, office);
      assertThat(laptop.json(OUTLOOK)).isEqualTo(office.json(OUTLOOK)).isNotEqualTo(alone);
      assertThat(laptop.workspace().store().all(Count.KIND, "chena")).isEmpty();
    }
  }

  @Test
  void onlyASeasonThatChangedIsWrittenAgainAndItIsSmall() {
    try (Camp office = new Camp(folder).withSalcha()) {
      office.ok("site add chena --name Chena --species chinook,chum --sister salcha");
      Rivers.addHistory(office, "chena", JUNE, 2020, 2023);
      Rivers.count(office, "chena", JUNE.atYear(2024), Rivers.withAFlood(50));
      Store store = office.workspace().store();
      SisterRiver.refresh(office.workspace());
      List<Stored<SisterDays>> before = store.all(SisterDays.KIND, "salcha");
      Rivers.count(office, "chena", JUNE.atYear(2024), IntStream.of(51));
      SisterRiver.refresh(office.workspace());
      List<Stored<SisterDays>> after = store.all(SisterDays.KIND, "salcha");
      assertThat(after)
          .hasSize(5)
          .startsWith(before.get(0), before.get(1), before.get(2), before.get(3))
          .doesNotContain(before.get(4));
      assertThat(after.get(4).value().species().get("chinook").fish().get(16)).isNull();
      assertThat(SisterDays.KIND.encode(after.get(4).value())).hasSizeLessThan(500);
    }
  }

  private void exchange(Camp laptop, Camp office) {
    Path bundle = folder.resolve("bundle.towerlog");
    Path receipt = folder.resolve("receipt.towerlog");
    laptop.ok("sync export", bundle);
    office.ok("sync import", bundle);
    office.ok("sync export --sites salcha", receipt);
    laptop.ok("sync import", receipt);
  }
}

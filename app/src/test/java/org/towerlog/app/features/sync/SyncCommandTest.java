package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.server.office.TestOffice;

class SyncCommandTest {
  @TempDir Path folder;

  @Test
  void aFirstSyncToAnEmptyOfficeExplainsWhatItReceived() {
    try (Camp laptop = new Camp(folder.resolve("laptop")).withSalcha();
        TestOffice office = new TestOffice(folder.resolve("office"))) {
      laptop.ok("site add chena --name Chena --species chinook,chum --sister salcha");
      Fieldwork.countHours(laptop.workspace(), 0, 48);
      String token = office.token("laptop", "salcha,chena");

      Camp.Result first = laptop.ok("sync --office " + office.url() + " --token=" + token);

      assertThat(first.out()).contains("received 1 for");
      assertThat(first.err()).contains("1 change to the sister river's daily estimates");
      assertThat(laptop.ok("sync").err()).doesNotContain("sister");
    }
  }
}

package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.sync.Fieldwork.column;
import static org.towerlog.app.features.sync.Fieldwork.daily;
import static org.towerlog.app.features.sync.Fieldwork.records;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.server.office.TestOffice;

/** A laptop and its office, on a database that the subclass chooses. */
abstract class CampAndOffice {
  @TempDir Path folder;
  private final List<AutoCloseable> open = new ArrayList<>();
  Camp laptop;
  TestOffice office;
  String token;

  /** Makes an office's folder use a new, empty database. */
  abstract void setUp(TestOffice empty) throws Exception;

  /** A backup of a stopped office, as a folder that can be served. */
  abstract Path backUp(TestOffice stopped, Path to) throws Exception;

  /** The folder from which a second server shares the office's database. */
  abstract Path sharing(TestOffice first, Path spare) throws IOException;

  @BeforeEach
  void start() throws Exception {
    laptop = keep(new Camp(folder.resolve("laptop"))).withSalcha();
    office = keep(new TestOffice(folder.resolve("office")));
    setUp(office);
    token = office.token("Salcha laptop", "salcha");
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : open) {
      each.close();
    }
  }

  <T extends AutoCloseable> T keep(T closeable) {
    open.add(closeable);
    return closeable;
  }

  String sync(Camp camp, String url) {
    return camp.ok("sync --office", url, "--token", token).out();
  }

  /** The office and the camps hold the same revisions, and so many counts, with equal estimates. */
  void assertAllHold(int counts, Camp... camps) {
    assertThat(column(office.workspace(), "SELECT hour FROM counts WHERE species = 'chum'"))
        .hasSize(counts);
    for (Camp camp : camps) {
      assertThat(records(camp.workspace())).isEqualTo(records(office.workspace()));
      assertThat(daily(camp)).isEqualTo(daily(office.commands));
      assertThat(status(camp).lacking()).isZero();
      assertThat(status(camp).problem()).isNull();
    }
  }

  static SyncStatus status(Camp camp) {
    return OfficeLink.of(camp.workspace()).status();
  }

  Camp copyOfLaptop() throws IOException {
    laptop.close();
    return keep(new Camp(Fieldwork.copy(laptop.folder.path(), folder.resolve("copy"))));
  }
}

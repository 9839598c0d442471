package org.towerlog.app.features.sonar.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;

class WatcherTest {
  private static final String TABLE =
      "FileName,StartTime,EndTime,Dir,Length,Time\n%s/2025-07-21_030000.aris,03:00:00,03:19:59,Up,%d,03:05:00\n";

  @TempDir private Path files;
  private Camp camp;

  @BeforeEach
  void watchAFolder(@TempDir Path data) throws IOException {
    camp = new Camp(data);
    camp.ok("site add creek --name Creek --species sockeye --stations left");
    camp.ok("sonar watch --site creek --station left", files);
    Files.writeString(files.resolve("a.csv"), TABLE.formatted("near", 60));
  }

  @AfterEach
  void close() {
    camp.close();
  }

  private List<String> lengths() {
    return camp.json("sonar fish --site creek --year 2025").findValuesAsText("length_mm");
  }

  /** Only Windows locks a file against readers, so the lock is played by the opener. */
  @Test
  void aFileThatWasLockedIsTriedAgainThoughItHasNotChanged() {
    AtomicBoolean locked = new AtomicBoolean(true);
    Watcher watcher =
        new Watcher(
            camp.workspace(),
            path -> {
              if (locked.get()) {
                throw new Refused(path + " could not be read: another process has locked it");
              }
              return InputFile.read(path);
            });
    Site site = camp.workspace().site("creek");
    watcher.look();
    watcher.look();
    assertThat(watcher.problems(site)).singleElement().asString().contains("locked");
    locked.set(false);
    watcher.look();
    assertThat(lengths()).containsExactly("600");
    assertThat(watcher.problems(site)).isEmpty();
  }

  @Test
  void theOtherBanksFileDoesNotOverwriteThisOnesWhenItComesLater() throws IOException {
    Watcher watcher = new Watcher(camp.workspace());
    watcher.look();
    watcher.look();
    Files.writeString(files.resolve("b.csv"), TABLE.formatted("far", 90));
    watcher.look();
    watcher.look();
    assertThat(lengths()).containsExactly("600");
    assertThat(watcher.problems(camp.workspace().site("creek")))
        .singleElement()
        .asString()
        .contains("two stations'");
  }
}

package org.towerlog.store.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
  private static final Instant JULY = Instant.parse("2024-07-20T12:00:00Z");

  @TempDir Path temp;
  private Logbook book;
  private Shelf shelf;

  @BeforeEach
  void count() {
    book = new Logbook(temp).add("Ann");
    shelf = Shelf.backups(temp.resolve("backups"));
  }

  @Test
  void hourlyBackupsThinOutToHoursDaysAndMonths() {
    List<Backup> hourly =
        IntStream.range(0, 24 * 400)
            .mapToObj(age -> new Backup(new Copy(temp), -age, JULY.minusSeconds(3600L * age)))
            .toList();
    // The latest 6, the last of 13 earlier days, and the last of 11 earlier months.
    assertThat(Rotation.kept(hourly))
        .hasSize(6 + 13 + 11)
        .extracting(backup -> backup.madeAt().toString())
        .contains("2024-07-20T07:00:00Z", "2024-07-07T23:00:00Z", "2023-08-31T23:00:00Z");
  }

  @Test
  void aClockThatWasAYearAheadDoesNotPushOutNewBackups() throws IOException {
    for (int i = 0; i < 8; i++) {
      shelf.backUp(book.file(), JULY.plus(Duration.ofDays(365)));
    }
    Backup last = shelf.backUp(book.add("Bo").file(), JULY);
    assertThat(shelf.newestFirst()).hasSize(6).first().isEqualTo(last);
  }

  @Test
  void theLastBackupOfALostDatabaseIsNeverRotatedAway() throws IOException {
    Backup only = shelf.backUp(book.file(), JULY);
    Files.delete(book.file().path());
    for (int i = 0; i < 8; i++) {
      shelf.backUp(book.add("n" + i).file(), JULY);
    }
    assertThat(shelf.newestFirst()).hasSize(7).last().isEqualTo(only);
  }

  @Test
  void aDamagedDatabaseLeavesNoBackupAndRemovesNone() throws Exception {
    Backup good = shelf.backUp(book.file(), JULY);
    Files.writeString(shelf.folder().resolve("towerlog-new.partial.partial-journal"), "killed");
    book.tamper("UPDATE revision SET body = '{}'");
    assertThatThrownBy(() -> shelf.backUp(book.file(), JULY)).hasMessageContaining("its hash");
    assertThat(shelf.folder().toFile().listFiles()).containsExactly(good.path().toFile());
  }

  @Test
  void aBackupIsMirroredOnceAndAgainIfItsCopyHasRotted() throws IOException {
    Backup backup = shelf.backUp(book.file(), JULY);
    Shelf stick = Shelf.backups(temp.resolve("stick"));
    Backup copy = stick.mirror(backup);
    assertThat(stick.mirror(backup)).isEqualTo(copy);
    Files.write(copy.path(), new byte[(int) copy.bytes()]);
    assertThat(stick.mirror(backup).path()).hasSameBinaryContentAs(backup.path());
  }
}

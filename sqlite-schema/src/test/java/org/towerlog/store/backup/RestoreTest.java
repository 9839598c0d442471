package org.towerlog.store.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Revisions;
import org.towerlog.store.Store;
import org.towerlog.store.site.CrewMember;

class RestoreTest {
  private static final int PAGE = 4096;

  @TempDir Path temp;
  private Logbook book;
  private Path backup;
  private Restore restore;

  @BeforeEach
  void backUpAndGoOn() throws IOException {
    book = new Logbook(temp).add("Ann");
    backup = Shelf.backups(temp.resolve("backups")).backUp(book.file(), Instant.now()).path();
    book.add("Bo");
    restore = new Restore(book.file(), temp.resolve("backups"), Clock.systemUTC());
  }

  @Test
  void goesBackAndItsUndoKeepsWhatWasEnteredOnBothSides() throws IOException {
    assertThat(restore.from(backup, false).leftBehind()).isEqualTo(1);
    assertThat(book.add("Cy").names()).containsExactly("Ann", "Cy");
    assertThat(restore.undo().carried()).isEqualTo(1);
    assertThat(book.names()).containsExactly("Ann", "Bo", "Cy");
    assertThat(temp.resolve("restoring")).doesNotExist();
  }

  @Test
  void undoingTheWrongRiversBackupLeavesNothingOfIt() throws IOException {
    restore.from(new Logbook(temp.resolve("other")).add("Zed").file().path(), false);
    restore.undo();
    assertThat(book.names()).containsExactly("Ann", "Bo");
  }

  @Test
  void whatAnEarlierRestoreSetAsideCanStillBeMergedIn() throws IOException {
    Path first = restore.from(backup, false).setAside();
    book.add("Cy");
    restore.from(backup, false);
    book.add("Di");
    restore.from(first, true);
    assertThat(book.names()).containsExactly("Ann", "Bo", "Di");
    assertThat(Shelf.setAside(temp.resolve("backups")).newestFirst()).hasSize(3);
  }

  @Test
  void theRestoredFileWritesAhead() throws IOException {
    restore.from(backup, false);
    try (Database database = book.file().open()) {
      Optional<String> mode =
          database.read(sql -> sql.first("PRAGMA journal_mode", row -> row.getString(1)));
      assertThat(mode).contains("wal");
    }
  }

  @Test
  void countsThatAKilledServerLeftInItsLogAreSetAsideToo() throws IOException {
    Logbook killed = new Logbook(temp.resolve("killed"));
    try (Store running = book.open()) {
      running.device();
      book.add("Cy");
      new Copy(book.file().path()).duplicate(killed.file().path());
    }
    Restore there = new Restore(killed.file(), temp.resolve("killed/backups"), Clock.systemUTC());
    assertThat(there.from(backup, false).leftBehind()).isEqualTo(2);
    assertThat(killed.names()).containsExactly("Ann");
    there.undo();
    assertThat(killed.names()).containsExactly("Ann", "Bo", "Cy");
  }

  @Test
  void aBadBackupChangesNothing() throws Exception {
    byte[] whole = Files.readAllBytes(backup);
    Logbook altered = new Logbook(temp.resolve("altered")).add("Zed");
    altered.tamper("UPDATE revision SET body = '{}'");
    Logbook newer = new Logbook(temp.resolve("newer")).add("Zed");
    newer.tamper("PRAGMA user_version = 999");
    Map<Path, String> causes =
        Map.of(
            Files.write(temp.resolve("cut"), Arrays.copyOf(whole, whole.length / 2)), "damaged",
            Files.writeString(temp.resolve("text"), "date,hour\n".repeat(99)), "not a Towerlog",
            Files.createFile(temp.resolve("empty")), "not a Towerlog",
            altered.file().path(), "its hash",
            newer.file().path(), "newer Towerlog",
            book.file().path(), "the database itself",
            temp.resolve("absent"), "There is no backup");
    causes.forEach(
        (file, cause) ->
            assertThatThrownBy(() -> restore.from(file, false))
                .isInstanceOf(Refused.class)
                .hasMessageContaining(cause));
    assertThat(book.names()).containsExactly("Ann", "Bo");
    assertThatThrownBy(restore::undo).hasMessage("There is no restore to undo.");
  }

  @Test
  void aDatabaseThatIsNoLongerOneIsKeptByteForByte() throws IOException {
    Files.writeString(book.file().path(), "noise".repeat(2000));
    Restored done = restore.from(backup, false);
    assertThat(done.wasDamaged()).isTrue();
    assertThat(done.setAside()).hasContent("noise".repeat(2000));
    assertThat(book.names()).containsExactly("Ann");
  }

  @Test
  void whatLiesBeforeAndAfterARuinedPageIsBroughtAlong() throws IOException {
    book.add(IntStream.range(1000, 1500).mapToObj(i -> "n" + i).toArray(String[]::new));
    byte[] bytes = Files.readAllBytes(book.file().path());
    int page = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\"n1250\"") / PAGE;
    Arrays.fill(bytes, page * PAGE, (page + 1) * PAGE, (byte) 0x55);
    Files.write(book.file().path(), bytes);
    restore.from(backup, false);
    // A page holds at most 40 of these rows.
    assertThat(book.names())
        .contains("Ann", "Bo", "n1000", "n1499")
        .doesNotContain("n1250")
        .hasSizeGreaterThan(502 - 40);
  }

  @Test
  void withNoBackupAFileThatWasCutShortGivesUpWhatItHas() throws IOException {
    book.add(IntStream.range(1000, 1500).mapToObj(i -> "n" + i).toArray(String[]::new));
    byte[] bytes = Files.readAllBytes(book.file().path());
    int page = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\"n1400\"") / PAGE;
    Files.write(book.file().path(), Arrays.copyOf(bytes, page * PAGE));
    assertThat(restore.salvage().wasDamaged()).isTrue();
    assertThat(book.names()).contains("Ann", "Bo", "n1350").doesNotContain("n1400");
  }

  @Test
  void aRuinedHeaderAndSchemaLoseNothing() throws IOException {
    String[] more = IntStream.range(1000, 1500).mapToObj(i -> "n" + i).toArray(String[]::new);
    book.add(more);
    byte[] bytes = Files.readAllBytes(book.file().path());
    Arrays.fill(bytes, 0, PAGE, (byte) 0x55);
    Files.write(book.file().path(), bytes);

    assertThat(restore.from(backup, false).carried()).isEqualTo(501);
    assertThat(book.names()).contains(more).hasSize(502);
  }

  @Test
  void recordsOfEverySizeAreSalvagedWholeAndInTheirOrder() throws IOException {
    List<Revision> written =
        IntStream.concat(IntStream.range(3900, 4100), IntStream.of(0, 8100, 8700, 1 << 20))
            .mapToObj(
                size ->
                    new Revision(
                        new Address("salcha", "later-kind", "k" + size),
                        "",
                        List.of(),
                        size == 0 ? null : "\"ġ" + "x".repeat(size) + "\"",
                        new Author("AB", size % 2 == 0 ? null : "Why", size % 3 == 0),
                        Instant.EPOCH,
                        "device"))
            .toList();
    try (Database database = book.file().open()) {
      database.write(sql -> new Revisions(sql).addAll(written));
    }

    List<Revision> found = new ArrayList<>();
    Salvage.read(new Copy(book.file().path()), found::add);
    assertThat(found).hasSize(2 + written.size()).endsWith(written.toArray(Revision[]::new));
  }

  @Test
  void randomDamageNeverStopsASalvageOrInventsARevision() throws IOException {
    book.add(IntStream.range(1000, 1200).mapToObj(i -> "n" + i).toArray(String[]::new));
    Copy file = new Copy(book.file().path());
    List<Revision> whole = new ArrayList<>();
    Salvage.read(file, whole::add);
    byte[] sound = Files.readAllBytes(file.path());
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      byte[] bytes = sound.clone();
      random.ints(300, 0, bytes.length).forEach(at -> bytes[at] ^= (byte) (1 + at % 255));
      Files.write(file.path(), bytes);
      List<Revision> found = new ArrayList<>();
      Salvage.read(file, found::add);
      assertThat(found).isNotEmpty().doesNotHaveDuplicates().hasSizeLessThan(202);
      assertThat(whole).hasSize(202).containsSubsequence(found);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLogThatOutlivesItsDatabaseIsNotDeletedAndGivesUpItsCounts(boolean deleted)
      throws IOException {
    Logbook killed = new Logbook(temp.resolve("killed"));
    try (Store running = book.open()) {
      running.device();
      book.add("Cy");
      new Copy(book.file().path()).duplicate(killed.file().path());
    }
    Files.delete(killed.file().path());
    if (!deleted) {
      Files.createFile(killed.file().path());
    }

    assertThatThrownBy(killed::open).hasMessageContaining("is damaged");
    assertThat(new Copy(killed.file().path()).damage()).isPresent();
    Restore there = new Restore(killed.file(), temp.resolve("killed/backups"), Clock.systemUTC());
    assertThat(there.from(backup, false).wasDamaged()).isTrue();
    assertThat(killed.names()).containsExactly("Ann", "Bo", "Cy");
  }

  @Test
  void whatWasNeverCommittedIsNotSalvaged() throws IOException, SQLException {
    Path killed = temp.resolve("killed/towerlog.db");
    try (Connection connection = new Copy(book.file().path()).connect();
        Statement statement = connection.createStatement()) {
      statement.executeQuery("SELECT 1 FROM revision").close();
      book.add("Cy");
      long committed = Files.size(temp.resolve("towerlog.db-wal"));
      try (Store store = book.open()) {
        store.database().read(sql -> sql.update("PRAGMA cache_size = 1"));
        store.database().read(sql -> sql.update("PRAGMA cache_spill = 1"));
        store.rehearse(
            Logbook.CREW,
            edit ->
                IntStream.range(1000, 1500)
                    .mapToObj(i -> edit.put(CrewMember.KIND, "salcha", new CrewMember("n" + i)))
                    .toList());
      }
      assertThat(Files.size(temp.resolve("towerlog.db-wal"))).isGreaterThan(committed);
      new Copy(book.file().path()).duplicate(killed);
    }

    List<String> found = new ArrayList<>();
    Salvage.read(new Copy(killed), revision -> found.add(revision.body()));
    assertThat(found).hasSize(3).noneMatch(body -> body.contains("n1"));
  }

  @Test
  void theNamedSettingsStayWhenWhatIsNewerIsKept() throws IOException {
    Restore keeping =
        new Restore(book.file(), temp.resolve("backups"), Clock.systemUTC(), List.of("pin"));
    for (boolean keepNewer : List.of(true, false)) {
      try (Store store = book.open()) {
        store.settings().set("pin", "new");
        store.settings().set("other", "new");
      }
      keeping.from(backup, keepNewer);
      try (Store store = book.open()) {
        assertThat(store.settings().get("pin").isPresent()).isEqualTo(keepNewer);
        assertThat(store.settings().get("other")).isEmpty();
      }
    }
  }

  @Test
  void anAlteredRevisionComesBackAsItWas() throws Exception {
    book.tamper("UPDATE revision SET body = '{\"name\":\"Eve\"}' WHERE seq = 1");
    restore.from(backup, false);
    assertThat(book.names()).containsExactly("Ann", "Bo");
  }
}

package org.towerlog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

class StoreTest {
  private static final LocalDate DAY = LocalDate.of(2024, 7, 10);
  private static final Author AB = Author.typed("AB", null);
  private static final Address NOON = new Address("salcha", "count", "2024-07-10/12");

  @TempDir Path folder;
  private Store store;

  @BeforeEach
  void open() {
    store = open("towerlog.db");
  }

  @AfterEach
  void close() {
    store.close();
  }

  private Store open(String name) {
    return new Store(
        new SqliteFile(folder.resolve(OS.WINDOWS.isCurrentOs() ? "a b#é" : "a b?é").resolve(name))
            .open(),
        Clock.systemUTC());
  }

  private static Count noon(int up) {
    return new Count(DAY, 12, "", "AB", 2, null, Map.of("chinook", new Passage(up, 1)), null, null);
  }

  private static Change save(Store into, int up, String seen) {
    return into.edit(AB, edit -> edit.save(Count.KIND, "salcha", noon(up), seen));
  }

  private static Stored<Count> current(Store in) {
    return in.find(Count.KIND, "salcha", NOON.key()).orElseThrow();
  }

  private static void copy(Store from, Store to) {
    for (Revision revision : from.history(NOON).newestFirst()) {
      to.database().write(sql -> new Revisions(sql).add(revision));
    }
  }

  @Test
  void aChangeAppendsARevisionAndRepeatingItAddsNone() {
    assertThat(save(store, 3, null)).isEqualTo(Change.ADDED);
    assertThat(save(store, 3, null)).isEqualTo(Change.UNCHANGED);
    assertThat(save(store, 4, current(store).version())).isEqualTo(Change.CHANGED);

    assertThat(store.history(NOON).newestFirst())
        .extracting(revision -> Count.KIND.decode(revision.body()))
        .containsExactly(noon(4), noon(3));
  }

  @Test
  void aCorrectionKeepsTheFieldsThatANewerReleaseWrote() {
    String newer =
        Count.KIND
            .encode(noon(3))
            .replace("\"up\":3", "\"up\":3,\"jacks\":2")
            .replace("\"hour\"", "\"camera\":{\"id\":7},\"hour\"");
    store
        .database()
        .write(
            sql ->
                new Revisions(sql)
                    .add(
                        new Revision(
                            NOON, DAY.toString(), List.of(), newer, AB, Instant.EPOCH, "newer")));

    assertThat(save(store, 3, current(store).version())).isEqualTo(Change.UNCHANGED);
    assertThat(save(store, 4, current(store).version())).isEqualTo(Change.CHANGED);
    store.edit(AB, edit -> edit.put(Count.KIND, "salcha", noon(5)));

    assertThat(current(store).value()).isEqualTo(noon(5));
    assertThat(store.history(NOON).current().body())
        .contains("\"jacks\":2", "\"camera\":{\"id\":7}");
  }

  @Test
  void aBasisHoldsUntilSomethingThatWasLookedForChanges() {
    Basis noon = store.watch(() -> store.between(Count.KIND, "salcha", DAY, DAY)).basis();
    Basis later =
        store
            .watch(() -> store.between(Count.KIND, "salcha", DAY.plusDays(1), DAY.plusDays(9)))
            .basis();
    Basis elsewhere = store.watch(() -> store.all(Count.KIND, "chena")).basis();
    save(store, 3, null);

    assertThat(store.confirm(noon)).isEmpty();
    assertThat(store.confirm(later)).isPresent();
    assertThat(store.confirm(elsewhere)).isPresent();
    assertThat(store.confirm(store.watch(() -> store.settings().get("any")).basis())).isEmpty();
  }

  @Test
  void anEditOfAStateThatIsGoneIsRefused() {
    save(store, 3, null);
    String seen = current(store).version();
    save(store, 4, seen);

    assertThatThrownBy(() -> save(store, 5, seen)).isInstanceOf(StaleEdit.class);
    assertThatThrownBy(() -> save(store, 5, null)).isInstanceOf(StaleEdit.class);
    assertThat(current(store).value()).isEqualTo(noon(4));
  }

  @Test
  void deletingIsARevisionAndTheHourCanBeCountedAgain() {
    save(store, 3, null);
    Stored<Count> seen = current(store);
    store.edit(AB, edit -> edit.delete(Count.KIND, seen));
    assertThat(store.all(Count.KIND, "salcha")).isEmpty();

    assertThat(save(store, 6, null)).isEqualTo(Change.ADDED);
    assertThat(store.history(NOON).newestFirst()).hasSize(3);
  }

  @Test
  void editsMadeApartConflictAlikeEverywhereUntilResolved() {
    try (Store other = open("other.db")) {
      save(store, 3, null);
      save(other, 4, null);
      copy(store, other);
      copy(other, store);
      assertThat(current(store)).isEqualTo(current(other));
      assertThat(store.conflicts("salcha")).containsExactly(NOON);

      Lineage both = store.history(NOON);
      store.edit(AB, edit -> edit.resolve(both.current(), both.version()));
      copy(store, other);
      assertThat(other.conflicts("salcha")).isEmpty();
      assertThat(other.history(NOON).current().parents()).hasSize(2);
    }
  }

  @Test
  void equalValuesAreNoConflict() {
    try (Store other = open("other.db")) {
      save(store, 3, null);
      save(other, 3, null);
      copy(other, store);
      assertThat(store.history(NOON).heads()).hasSize(2);
      assertThat(current(store).inConflict()).isFalse();
    }
  }

  @Test
  void aFailedEditAndARehearsalStoreNothing() {
    assertThatThrownBy(
            () ->
                store.edit(
                    AB,
                    edit -> {
                      edit.put(Count.KIND, "salcha", noon(3));
                      throw new Refused("No.");
                    }))
        .hasMessage("No.");
    Change rehearsed = store.rehearse(AB, edit -> edit.put(Count.KIND, "salcha", noon(3)));
    assertThat(rehearsed).isEqualTo(Change.ADDED);
    assertThat(store.stamp("salcha")).isZero();
  }

  @Test
  void plainSqlSeesTypedCountsAndCannotRewriteThem() {
    save(store, 3, null);
    String query = "SELECT date || ' ' || hour || ' ' || species || ' ' || net FROM counts";
    List<String> rows = store.database().read(sql -> sql.list(query, row -> row.getString(1)));
    assertThat(rows).containsExactly("2024-07-10 12 chinook 2");
    assertThatThrownBy(() -> store.database().write(sql -> sql.update("DELETE FROM revision")))
        .hasMessageContaining("never removed");
  }

  @Test
  void everyCommitIsFlushedToAWriteAheadLog() {
    String query =
        "SELECT journal_mode || synchronous FROM pragma_journal_mode, pragma_synchronous";
    List<String> mode = store.database().read(sql -> sql.list(query, row -> row.getString(1)));
    assertThat(mode).containsExactly("wal2");
  }

  @Test
  void aFullDiskIsSaidToBeFull() {
    store.database().write(sql -> sql.update("PRAGMA max_page_count = 1"));
    assertThatThrownBy(() -> store.settings().set("large", "x".repeat(100_000)))
        .isInstanceOf(StoreFailure.class)
        .hasMessageContaining("is full");
    assertThat(store.settings().get("large")).isEmpty();
  }

  @Test
  void aReadOnlyDatabaseIsSaidToBeReadOnly() {
    store.database().read(sql -> sql.update("PRAGMA query_only = true"));
    assertThatThrownBy(() -> store.database().read(sql -> sql.update("DELETE FROM setting")))
        .hasMessageContaining("read-only");
  }

  @Test
  void aDatabaseFromANewerVersionIsRefused() {
    store.database().write(sql -> sql.update("PRAGMA user_version = 99"));
    assertThatThrownBy(() -> open("towerlog.db")).hasMessageContaining("newer Towerlog");
  }

  @Test
  void aDamagedFileIsExplainedAndLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.db"), "not a database ".repeat(100));
    assertThatThrownBy(() -> new SqliteFile(file).open()).hasMessageContaining("is damaged");
    assertThat(file).content().startsWith("not a database");
  }

  @Test
  void theIdOfARevisionNeverChanges() {
    var revision =
        new Revision(NOON, "2024-07-10", List.of(), "{}", AB, Instant.ofEpochMilli(5), "d1");
    // From Python's hashlib, over the fields as Revision.id() lists them.
    assertThat(revision.id()).isEqualTo("cef8498cc94a28dec7c696def5a45d50");
  }
}

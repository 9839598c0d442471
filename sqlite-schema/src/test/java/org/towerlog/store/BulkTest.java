package org.towerlog.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.store.backup.Audit;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** The quick ways of bulk work give what the plain ones give. */
class BulkTest {
  private static final Author AB = Author.typed("AB", null);
  private static final LocalDate DAY = LocalDate.of(2024, 7, 1);

  @TempDir Path folder;

  private Store open(String name) {
    Store store =
        new Store(
            new SqliteFile(folder.resolve(name)).open(),
            Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
    store.settings().set("device", "same");
    return store;
  }

  private static Change put(Edit edit, int hour, int up) {
    Map<String, Passage> fish = Map.of("chum", new Passage(up, 0));
    return edit.put(
        Count.KIND,
        "salcha",
        new Count(DAY.plusDays(hour / 24), hour % 24, "", "AB", 2, null, fish, null, null));
  }

  private static List<String> rows(Store store) {
    String query =
        "SELECT seq || id || revision_id || version FROM revision JOIN head USING (record_key) ORDER BY seq";
    return store.database().read(sql -> sql.list(query, row -> row.getString(1)));
  }

  @Test
  void oneLargeEditStoresTheSameRowsAsManySmallOnes() {
    // 150 new hours, then corrections of hours that are written already and of hours that wait.
    int[] hours = IntStream.concat(IntStream.range(0, 150), IntStream.of(3, 149, 149, 3)).toArray();
    try (Store large = open("large.db");
        Store small = open("small.db")) {
      large.edit(
          AB,
          edit -> IntStream.range(0, hours.length).mapToObj(i -> put(edit, hours[i], i)).toList());
      IntStream.range(0, hours.length).forEach(i -> small.edit(AB, edit -> put(edit, hours[i], i)));

      assertThat(rows(large)).hasSize(154).isEqualTo(rows(small));
      assertThat(Audit.of(large.database())).isEqualTo(new Audit(154, 150, 0, List.of()));
    }
  }

  @Test
  void anEditSeesWhatItHasJustWrittenAndAFailureLeavesNoneOfIt() {
    try (Store store = open("one.db")) {
      Address first = new Address("salcha", "count", "2024-07-01/00");
      Function<Edit, Change> failing =
          edit -> {
            Lineage before = edit.history(first);
            IntStream.range(0, 70).forEach(hour -> put(edit, hour, 1));
            assertThat(before.current()).isNull();
            assertThat(edit.all(Count.KIND, "salcha")).hasSize(70);
            assertThat(put(edit, 0, 2)).isEqualTo(Change.CHANGED);
            assertThat(edit.history(first).newestFirst()).hasSize(2);
            throw new Refused("No.");
          };
      assertThatThrownBy(() -> store.edit(AB, failing)).hasMessage("No.");
      assertThat(rows(store)).isEmpty();
    }
  }

  @Test
  void timesAreReadAsJavaReadsThem() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long millis = random.nextLong(-60_000_000_000_000L, 250_000_000_000_000L);
      char[] text =
          Instant.ofEpochMilli(i % 2 == 0 ? millis : millis / 1000 * 1000).toString().toCharArray();
      if (i % 4 < 2) {
        text[random.nextInt(text.length)] = "0123456789-:+ z".charAt(random.nextInt(15));
      }
      String time = new String(text);
      assertThat(read(Moments::parse, time)).as(time).isEqualTo(read(Instant::parse, time));
    }
  }

  private static Object read(Function<String, Instant> parser, String time) {
    try {
      return parser.apply(time);
    } catch (DateTimeException e) {
      return "refused";
    }
  }

  @Test
  void anIdIsUpToFortyLowerCaseLettersDigitsAndDashes() {
    Pattern rule = Pattern.compile("[a-z0-9][a-z0-9_-]{0,39}");
    for (String id :
        List.of("a", "9z_-", "-a", "_a", "aB", "a b", "é", "a/", "a".repeat(40), "a".repeat(41))) {
      if (rule.matcher(id).matches()) {
        assertThat(Require.id("site", id)).isEqualTo(id);
      } else {
        assertThatThrownBy(() -> Require.id("site", id)).as(id).isInstanceOf(Refused.class);
      }
    }
  }
}

package org.towerlog.app.features.sync;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.Camp;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** Counts for the tests of sync, and what a store holds of them. */
public final class Fieldwork {
  public static final LocalDate START = LocalDate.of(2024, 6, 25);

  private Fieldwork() {}

  public static Count count(LocalDate start, int hour, int up) {
    Map<String, Passage> fish =
        Map.of("chinook", new Passage(up, hour % 11 / 10), "chum", new Passage(hour * 7 % 23, 0));
    String observer = List.of("AB", "CD", "EF").get(hour % 24 / 8);
    return new Count(
        start.plusDays(hour / 24),
        hour % 24,
        "",
        observer,
        1 + hour / 40 % 3,
        null,
        fish,
        null,
        null);
  }

  /** Counts these hours of the season at the Salcha. */
  public static void countHours(Workspace at, int from, int to) {
    countHours(at, "salcha", from, to);
  }

  public static void countHours(Workspace at, String site, int from, int to) {
    at.store()
        .edit(
            Author.typed("AB", null),
            edit ->
                IntStream.range(from, to)
                    .mapToObj(
                        hour -> edit.put(Count.KIND, site, count(START, hour, hour * 13 % 17)))
                    .toList());
  }

  public static void correct(Workspace at, String by, int hour, int up) {
    at.store()
        .edit(
            Author.typed(by, "Recounted from the video"),
            edit -> edit.put(Count.KIND, "salcha", count(START, hour, up)));
  }

  public static int chinookUp(Workspace at, int hour) {
    String key = count(START, hour, 0).key();
    return at.store()
        .find(Count.KIND, "salcha", key)
        .orElseThrow()
        .value()
        .fish()
        .get("chinook")
        .up();
  }

  /** Every revision of the Salcha, and the one that counts for each record. */
  public static List<String> records(Workspace at) {
    return column(
        at,
        """
        SELECT id || ' ' || revision_id || ' ' || version || ' ' || in_conflict
        FROM revision JOIN head USING (site, kind, record_key) WHERE site = 'salcha' ORDER BY id
        """);
  }

  public static List<String> column(Workspace at, String query) {
    return at.store().database().read(sql -> sql.list(query, row -> row.getString(1)));
  }

  public static String daily(Camp at) {
    return at.ok("daily --site salcha --year 2024 --species chinook --format csv").out();
  }

  /** Copies a data folder that nothing has open. */
  public static Path copy(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, to.resolve(file.getFileName()));
      }
    }
    return to;
  }
}

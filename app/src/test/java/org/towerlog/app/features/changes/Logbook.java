package org.towerlog.app.features.changes;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towerlog.app.Camp;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Stored;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.Passage;

/** Counts of one species for the tests of changes. Hours run on from midnight on 1 July 2024. */
final class Logbook {
  static final LocalDateTime START = LocalDateTime.of(2024, 7, 1, 0, 0);
  static final String DAYS = " --from 2024-07-01 --to 2024-07-31 ";

  private Logbook() {}

  static Count count(String species, int hour, int fish) {
    LocalDateTime time = START.plusHours(hour);
    return new Count(
        time.toLocalDate(),
        time.getHour(),
        "",
        "AB",
        1,
        null,
        Map.of(species, new Passage(fish, 0)),
        null,
        null);
  }

  /** Tallies an hour, from five minutes past. */
  static void tally(Workspace at, String site, int hour, int fish) {
    Count count = count(at.site(site).species().get(0), hour, fish);
    CountTimes.Part part =
        new CountTimes.Part(START.plusHours(hour).toLocalTime().plusMinutes(5), null);
    at.store()
        .edit(
            Author.typed("AB", "Recounted"),
            edit -> {
              edit.put(
                  CountTimes.KIND,
                  site,
                  new CountTimes(count.date(), count.hour(), "", List.of(part)));
              return edit.put(Count.KIND, site, count);
            });
  }

  /** Imports a sheet with these Chinook in the hours from the first on. */
  static Camp.Result importSheet(Camp camp, String name, int first, int... fish) {
    StringBuilder sheet = new StringBuilder("Date,Hour,Clarity,chinook\n");
    for (int i = 0; i < fish.length; i++) {
      LocalDateTime time = START.plusHours(first + i);
      sheet.append(time.toLocalDate() + "," + time.getHour() + ",1," + fish[i] + "\n");
    }
    try {
      Path file = Files.writeString(camp.folder.path().resolveSibling(name), sheet);
      return camp.ok("import counts --site creek --by Lead", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fish of each hour that has a count, as "0=5 1=7". */
  static String fish(Camp camp, String site) {
    Map<Long, Integer> byHour = new TreeMap<>();
    for (Stored<Count> stored : camp.workspace().store().all(Count.KIND, site)) {
      Count count = stored.value();
      byHour.put(
          Duration.between(START, count.date().atTime(count.hour(), 0)).toHours(),
          count.fish().values().stream().mapToInt(Passage::net).sum());
    }
    return byHour.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  /** All that stands, at every site. */
  static List<String> standing(Workspace at) {
    return Fieldwork.column(
        at,
        "SELECT site || kind || record_key || period || body || in_conflict || imported FROM current_record ORDER BY 1");
  }
}

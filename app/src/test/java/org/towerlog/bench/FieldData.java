package org.towerlog.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.towerlog.app.Camp;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** Simulated seasons of hourly counts at one site, the last of which is in mid-run. */
final class FieldData {
  static final String SITE = "salcha";
  static final LocalDateTime NOW = LocalDateTime.of(2024, 7, 20, 7, 0);

  private FieldData() {}

  /** A camp with this many seasons. Each has 50 days, and a flood of five. */
  static Camp camp(int seasons) throws IOException {
    Camp camp =
        new Camp(Files.createTempDirectory(Files.createDirectories(Path.of("target")), "bench"));
    camp.clock.set(NOW.toString());
    camp.withSalcha();
    Site site = camp.workspace().site(SITE);
    RandomGenerator random = new SplittableRandom(1);
    for (int back = seasons - 1; back >= 0; back--) {
      SimulatedRun run =
          new SimulatedRun(site, NOW.minusYears(back).plusDays(random.nextInt(-3, 4)));
      double size = random.nextDouble(0.5, 2);
      camp.workspace()
          .store()
          .edit(Author.typed("AB", null), edit -> season(edit, run, size, random));
    }
    return camp;
  }

  private static int season(Edit edit, SimulatedRun run, double size, RandomGenerator random) {
    LocalDateTime time = run.firstDay().atStartOfDay();
    int hours = 0;
    for (; hours < 50 * 24 && time.isBefore(NOW.toLocalDate().atStartOfDay()); hours++) {
      boolean flood = run.flood().contains(time.toLocalDate());
      Map<String, Passage> fish = new HashMap<>();
      for (String species : flood ? List.<String>of() : run.site().species()) {
        fish.put(
            species,
            new Passage(
                SimulatedRun.draw(
                    size * run.expected(species, time.toLocalDate(), time.getHour()), random),
                0));
      }
      edit.put(
          Count.KIND,
          SITE,
          new Count(
              time.toLocalDate(), time.getHour(), "", "AB", flood ? 5 : 2, null, fish, null, null));
      time = time.plusHours(1);
    }
    return hours;
  }

  /** Adds sites with seasons of hourly counts up to 2023, closes the camp, and returns the ids. */
  static List<String> rivers(Camp camp, int sites, int seasons, int days) {
    RandomGenerator random = new SplittableRandom(1);
    List<String> ids = IntStream.rangeClosed(1, sites).mapToObj(i -> "river-" + i).toList();
    for (String id : ids) {
      camp.ok("site add --species chinook,chum --name", id, id);
      camp.workspace()
          .store()
          .edit(
              Author.typed("AB", null),
              edit -> {
                for (int back = seasons; back > 0; back--) {
                  LocalDate start = Fieldwork.START.minusYears(back);
                  for (int hour = 0; hour < days * 24; hour++) {
                    edit.put(Count.KIND, id, Fieldwork.count(start, hour, random.nextInt(20)));
                  }
                }
                return id;
              });
    }
    camp.close();
    return ids;
  }

  /** A count's body, as a script would send it. */
  static String count(int up) {
    return "{'observer':'AB','clarity':2,'fish':{'chinook':{'up':"
        + up
        + ",'down':0},'chum':{'up':1,'down':0}}}";
  }
}

package org.towerlog.app.server.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.towerlog.app.escapement.SignOffs;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.SimulatedRun;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.store.tower.SignOff;

/** The demo's own data folder, which lies inside the real one and is made anew each day. */
public final class Demo {
  /** The lead's PIN in the demo. */
  public static final String PIN = "1234";

  private static final Author SIMULATION = new Author("Simulation", "Simulated for the demo", true);
  private static final List<String> CREW = List.of("Night shift", "Day shift", "Evening shift");

  private Demo() {}

  /** The folder for today's demo. An earlier day's is emptied, as its run would have gone stale. */
  public static DataFolder folder(DataFolder real, Clock clock) throws IOException {
    DataFolder demo = new DataFolder(real.resolve("demo"));
    Path madeOn = demo.resolve("simulated-on.txt");
    String today = LocalDate.now(local(clock)).toString();
    if (Files.exists(madeOn) && !Files.readString(madeOn).equals(today)) {
      try (Stream<Path> files = Files.walk(demo.path())) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } else if (!Files.exists(madeOn) && Files.exists(demo.database().path())) {
      throw new Refused(demo.path() + " holds data that is not the demo's; choose another --data.");
    }
    Files.createDirectories(demo.path());
    Files.writeString(madeOn, today);
    return demo;
  }

  /** Simulates the season, unless it is there already. */
  public static void fill(Workspace workspace) {
    if (!workspace.sites().isEmpty()) {
      return;
    }
    SimulatedRun run = SimulatedRun.at(local(workspace.clock()));
    workspace
        .store()
        .edit(
            SIMULATION,
            edit -> {
              edit.put(Site.KIND, run.site().id(), run.site());
              CREW.forEach(
                  name -> edit.put(CrewMember.KIND, run.site().id(), new CrewMember(name)));
              count(edit, run);
              water(edit, run);
              workspace.features().forEach(feature -> feature.simulate(edit, run));
              return run;
            });
    signOff(workspace, run);
    LeadPin.set(workspace, PIN);
  }

  /**
   * The demo river is in the computer's own zone, so that its hours match the clock on the wall.
   */
  private static Clock local(Clock clock) {
    return clock.withZone(ZoneId.systemDefault());
  }

  private static void count(Edit edit, SimulatedRun run) {
    RandomGenerator random = new SplittableRandom(1);
    LocalDateTime end = run.now().truncatedTo(ChronoUnit.HOURS);
    LocalDateTime forgotten = run.today().minusDays(1).atTime(13, 0);
    for (LocalDateTime time = run.firstDay().atStartOfDay();
        time.isBefore(end);
        time = time.plusHours(1)) {
      if (!time.equals(forgotten)) {
        edit.put(
            Count.KIND, run.site().id(), count(run, time.toLocalDate(), time.getHour(), random));
      }
    }
  }

  /** The river rises before the flood, and falls slowly after it. */
  private static void water(Edit edit, SimulatedRun run) {
    double above = 0;
    for (LocalDate date : run.firstDay().datesUntil(run.today()).toList()) {
      boolean rain = run.flood().contains(date.plusDays(1));
      above = 0.7 * above + (rain ? 25 : 0);
      edit.put(
          Conditions.KIND,
          run.site().id(),
          new Conditions(
              date, 2, Math.rint(80 + above), Math.rint(14 - above / 20), rain ? "rain" : "clear"));
    }
  }

  /** Yesterday is left for the visitor. */
  private static void signOff(Workspace workspace, SimulatedRun run) {
    workspace
        .store()
        .edit(
            SIMULATION,
            edit ->
                run.firstDay()
                    .datesUntil(run.today().minusDays(1))
                    .map(
                        date ->
                            new SignOff(
                                date,
                                "Crew lead",
                                SignOffs.fingerprint(workspace, edit, run.site(), date)))
                    .map(signed -> edit.put(SignOff.KIND, run.site().id(), signed))
                    .toList());
  }

  private static Count count(SimulatedRun run, LocalDate date, int hour, RandomGenerator random) {
    int clarity = clarity(run, date, hour, random);
    Map<String, Passage> fish = new HashMap<>();
    for (String species : clarity > 3 ? List.<String>of() : run.site().species()) {
      double mean = run.expected(species, date, hour);
      fish.put(
          species,
          new Passage(
              SimulatedRun.draw(1.04 * mean, random), SimulatedRun.draw(0.04 * mean, random)));
    }
    return new Count(
        date,
        hour,
        "",
        CREW.get(hour / 8),
        clarity,
        null,
        fish,
        null,
        clarity > 3 ? "Water too muddy" : null);
  }

  /** The flood comes the evening before its first day, and clears slowly after its last. */
  private static int clarity(SimulatedRun run, LocalDate date, int hour, RandomGenerator random) {
    if (run.flood().contains(date)) {
      return 5;
    }
    if (run.flood().contains(date.plusDays(1)) && hour >= 18) {
      return 4;
    }
    if (run.flood().contains(date.minusDays(1))) {
      return hour < 14 ? 4 : 3;
    }
    return hour >= 1 && hour <= 3 ? 2 + random.nextInt(2) : 1 + random.nextInt(2);
  }
}

package org.towerlog.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towerlog.app.Camp;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.features.sync.SyncFeature;
import org.towerlog.app.server.office.Office;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.app.server.upkeep.UpkeepFeature;
import org.towerlog.store.Author;
import org.towerlog.store.Revisions;
import org.towerlog.store.Store;
import org.towerlog.store.tower.Count;
import org.towerlog.sync.HttpLink;
import org.towerlog.sync.OfficeAddress;
import org.towerlog.sync.Outcome;
import org.towerlog.sync.Sync;
import org.towerlog.sync.Transport;

/**
 * A night's sync late in a season: its bytes, and its time at an office of 200 sites against an
 * office of one. Each site has 10 seasons of 50 days, and the others are sisters in pairs. Real
 * servers answer over loopback, and the time includes bringing the analysts' views up to date. The
 * backup that a server makes at start is left out.
 */
public final class SyncBenchmark {
  private static final int SEASONS = 10;
  private static final int HOURS = 50 * 24;
  private static final int LAST_YEAR = 2024;
  private static final int WARM_UP = 25;
  private static final int NIGHTS = 15;

  private SyncBenchmark() {}

  /**
   * Takes the number of sites at the large office, and JDBC URLs of two empty databases, if any.
   */
  public static void main(String[] args) throws Exception {
    Logger.getLogger("").setLevel(Level.WARNING);
    int sites = args.length > 0 ? Integer.parseInt(args[0]) : 200;
    Path folder = Files.createTempDirectory("sync-benchmark");
    try {
      // One at a time, so that neither pays for the other's background work. The baseline goes
      // last, when the code is warmest.
      Timing large;
      try (Pair pair = new Pair(folder.resolve("large"), sites, args.length > 2 ? args[2] : null)) {
        large = pair.nights();
      }
      try (Pair pair = new Pair(folder.resolve("small"), 1, args.length > 2 ? args[1] : null)) {
        Timing small = pair.nights();
        System.out.printf("A night's 24 counts: at most %d bytes (target 6000)%n", pair.mostBytes);
        System.out.printf(
            "With a correction and the sister's new day coming back: %d bytes (target 6000)%n",
            pair.busyNight());
        System.out.printf("Nothing new: %d bytes (target 1000)%n", pair.sync().bytes());
        print("Elapsed", small.elapsed, large.elapsed, sites);
        print("CPU of all threads", small.cpu, large.cpu, sites);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void print(String what, double small, double large, int sites) {
    System.out.printf(
        "%s, median of %d nights: %.0f ms with 1 site, %.0f ms with %d; ratio %.2f (target 2)%n",
        what, NIGHTS, small, large, sites, large / small);
  }

  private static double cpuMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  private static double median(List<Timing> nights, ToDoubleFunction<Timing> part) {
    return nights.stream().mapToDouble(part).sorted().toArray()[nights.size() / 2];
  }

  /** One sync, in milliseconds. */
  private record Timing(double elapsed, double cpu) {}

  /** An office, and the laptop of one of its sites. */
  private static final class Pair implements AutoCloseable {
    private final TestOffice office;
    private final Camp laptop;
    private final Transport link;
    private long mostBytes;

    Pair(Path folder, int sites, String database) {
      office = new TestOffice(folder.resolve("office"));
      office.features.removeIf(UpkeepFeature.class::isInstance);
      laptop = new Camp(folder.resolve("laptop"));
      if (database != null) {
        office.commands.ok("office devices --database", database);
      }
      addSite("salcha", "chena");
      countSeasons();
      for (int i = 1; i < sites; i++) {
        copySalcha("river-" + i, "river-" + (i % 2 == 0 ? i - 1 : i + 1), i);
      }
      Office whole = new Office(office.workspace());
      whole.folder().prepareToSend();
      whole.updateEstimates();
      whole.folder().prepareToSend(); // Takes note of what the first call wrote.
      String token = office.token("laptop", "salcha");
      link = new HttpLink(new OfficeAddress(office.url(), token, false, null), HttpLink.PATIENCE);
      sync();
    }

    private void addSite(String site, String sister) {
      office.commands.ok(
          "site add --species chinook,chum --stations left --sister", sister, "--name", site, site);
    }

    /** Much quicker than counting again. The ids are made up, which no sync of the Salcha sees. */
    private void copySalcha(String site, String sister, int number) {
      addSite(site, sister);
      String mark = "x%03x".formatted(number);
      String counts = " WHERE site = 'salcha' AND kind = 'count'";
      office
          .workspace()
          .store()
          .database()
          .write(
              sql ->
                  sql.update(
                          "INSERT INTO revision (id, "
                              + Revisions.COLUMNS
                              + ") SELECT ? || substr(id, 5), "
                              + Revisions.COLUMNS.replace("site", "?")
                              + " FROM revision"
                              + counts,
                          mark,
                          site)
                      + sql.update(
                          "INSERT INTO head SELECT ?, kind, record_key, period, ? || substr(revision_id, 5), version, in_conflict FROM head"
                              + counts,
                          site,
                          mark));
    }

    private void countSeasons() {
      String site = "salcha";
      Store store = office.workspace().store();
      store.edit(
          Author.typed("AB", null),
          edit -> {
            for (int year = LAST_YEAR - SEASONS + 1; year <= LAST_YEAR; year++) {
              for (int hour = 0; hour < HOURS; hour++) {
                edit.put(
                    Count.KIND,
                    site,
                    Fieldwork.count(Fieldwork.START.withYear(year), hour, hour % 17));
              }
            }
            return site;
          });
    }

    Timing nights() {
      List<Timing> all = IntStream.range(0, WARM_UP + NIGHTS).mapToObj(this::night).toList();
      List<Timing> warm = all.subList(WARM_UP, all.size());
      return new Timing(median(warm, Timing::elapsed), median(warm, Timing::cpu));
    }

    /** Each count is saved by itself and an hour after the last, as on the tower. */
    private Timing night(int night) {
      Random random = new Random(night);
      for (int i = 0; i < 24; i++) {
        Count count = Fieldwork.count(Fieldwork.START, HOURS + night * 24 + i, random.nextInt(60));
        Instant hour = count.date().atTime(count.hour(), 20).toInstant(ZoneOffset.ofHours(-8));
        laptop.clock.set(hour.plusMillis(random.nextInt(300_000)));
        laptop
            .workspace()
            .store()
            .edit(
                Author.typed(count.observer(), null),
                edit -> edit.put(Count.KIND, "salcha", count));
      }
      double cpu = cpuMillis();
      long start = System.nanoTime();
      Outcome outcome = sync();
      Timing timing = new Timing((System.nanoTime() - start) / 1e6, cpuMillis() - cpu);
      if (outcome.sent() != 24) {
        throw new IllegalStateException("The night did not cross: " + outcome);
      }
      mostBytes = Math.max(mostBytes, outcome.bytes());
      return timing;
    }

    /**
     * A night on which the sister river has counted a day too, and the office has corrected a
     * count.
     */
    long busyNight() {
      addSite("chena", "salcha");
      Fieldwork.countHours(office.workspace(), "chena", 0, HOURS);
      sync();
      Fieldwork.countHours(office.workspace(), "chena", HOURS, HOURS + 24);
      Fieldwork.correct(office.workspace(), "Office", 700, 99);
      mostBytes = 0;
      night(WARM_UP + NIGHTS);
      return mostBytes;
    }

    Outcome sync() {
      return Sync.run(SyncFeature.intake(laptop.workspace()), link, laptop.clock);
    }

    @Override
    public void close() {
      laptop.close();
      office.close();
    }
  }
}

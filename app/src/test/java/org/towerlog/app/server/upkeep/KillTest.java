package org.towerlog.app.server.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.app.Program;
import org.towerlog.app.Web;
import org.towerlog.app.features.sync.Fieldwork;
import org.towerlog.app.features.sync.OfficeLink;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.Author;
import org.towerlog.store.Stored;
import org.towerlog.store.tower.Count;

/**
 * Kills the program while it writes, again and again on a laptop and its office. The system
 * property {@code towerlog.kills} gives the number of rounds. Each round has 20 days of its own to
 * count.
 */
@DisabledOnOs(OS.WINDOWS)
class KillTest {
  private static final int HOURS = 20 * 24;
  private static final int WRITERS = 3;
  private static final int ROUNDS_TO_A_FOLDER = 20;

  private enum Work {
    SAVES,
    IMPORT,
    SYNC_AT_LAPTOP,
    SYNC_AT_OFFICE,
    BACKUP
  }

  @TempDir Path temp;
  private final Random random = new Random(9);
  private final Map<String, Integer> outcomes = new TreeMap<>();

  /** Net Chinook by the count's key, for every count that was reported as stored. */
  private final Map<String, Integer> acknowledged = new ConcurrentHashMap<>();

  /**
   * Scales the waits before a kill. It falls after one that came too late and creeps up otherwise,
   * so that on any machine the kills cover the work to its end and few miss it.
   */
  private final Map<Work, Double> patience = new EnumMap<>(Work.class);

  private Work work;
  private Camp laptop;
  private TestOffice office;
  private String token;

  @Test
  void everyAcknowledgedCountSurvivesAndTheCheckPasses() throws Exception {
    int rounds = Integer.getInteger("towerlog.kills", Work.values().length);
    for (int done = 0; done < rounds; done += ROUNDS_TO_A_FOLDER) {
      killRepeatedly(temp.resolve("from-" + done), Math.min(ROUNDS_TO_A_FOLDER, rounds - done));
      System.out.println(acknowledged.size() + " counts acknowledged; kills so far: " + outcomes);
    }
  }

  private void killRepeatedly(Path folder, int rounds) throws Exception {
    acknowledged.clear();
    laptop = new Camp(folder.resolve("laptop")).withSalcha();
    office = new TestOffice(folder.resolve("office"));
    token = office.token("Laptop", "salcha");
    for (int round = 0; round < rounds; round++) {
      work = Work.values()[round % Work.values().length];
      LocalDate first = LocalDate.of(2024 - round / 8, 4, 1).plusDays(round % 8 * 20L);
      String outcome =
          switch (work) {
            case SAVES -> killSaves(first);
            case IMPORT -> killImport(first);
            case SYNC_AT_LAPTOP -> killSyncAtLaptop(first);
            case SYNC_AT_OFFICE -> killSyncAtOffice(first);
            case BACKUP -> killBackup();
          };
      outcomes.merge(work + ": " + outcome, 1, Integer::sum);
      patience.merge(work, outcome.equals("too late") ? 0.6 : 1.03, (a, b) -> a * b);
      laptop.ok("check");
      assertThat(counts(laptop)).as("round " + round).containsAllEntriesOf(acknowledged);
    }
    laptop.ok("sync --office", office.url(), "--token", token);
    office.close();
    assertThat(counts(office.commands)).isEqualTo(counts(laptop));
  }

  private String killSaves(LocalDate first) throws Exception {
    int before = acknowledged.size();
    ExecutorService crew = Executors.newFixedThreadPool(WRITERS);
    List<Future<?>> saving = new ArrayList<>();
    try (Program server = new Program(laptop.folder.path(), "serve", "--port", "0")) {
      Web web = server.web();
      AtomicInteger next = new AtomicInteger();
      for (int i = 0; i < WRITERS; i++) {
        saving.add(crew.submit(() -> save(web, first, next)));
      }
      until(() -> acknowledged.size() > before || saving.get(0).isDone(), server, 500);
    } finally {
      crew.shutdown();
    }
    for (Future<?> writer : saving) {
      writer.get();
    }
    return acknowledged.size() - before < HOURS ? "among them" : "too late";
  }

  private void save(Web web, LocalDate first, AtomicInteger next) {
    for (int hour = next.getAndIncrement(); hour < HOURS; hour = next.getAndIncrement()) {
      LocalDate date = first.plusDays(hour / 24);
      String path = "/api/v1/sites/salcha/counts/" + date + "/" + hour % 24;
      String body = "{'observer':'AB','clarity':2,'fish':{'chinook':{'up':" + hour + ",'down':0}}}";
      try {
        Web.Reply reply = web.put(path, body, "Content-Type", "application/json");
        assertThat(reply.status()).as(reply.body()).isBetween(200, 204);
        acknowledged.put(Count.key(date, hour % 24, ""), hour);
      } catch (UncheckedIOException killed) {
        return;
      }
    }
  }

  private String killImport(LocalDate first) throws Exception {
    Camp source = new Camp(Files.createTempDirectory(temp, "source")).withSalcha();
    Map<String, Integer> expected = count(source, first);
    String csv = source.ok("export counts --site salcha --year", first.getYear()).out();
    String file = Files.writeString(temp.resolve("counts.csv"), csv).toString();
    Program command = new Program(laptop.folder.path(), "import", "counts", file, "--site=salcha");
    try (command) {
      untilWriting(laptop, command);
    }
    Map<String, Integer> stored = counts(laptop);
    stored.keySet().retainAll(expected.keySet());
    if (finished(command) || !stored.isEmpty()) {
      assertThat(stored).isEqualTo(expected);
      acknowledged.putAll(expected);
    }
    return finished(command) ? "too late" : stored.isEmpty() ? "before commit" : "after commit";
  }

  private String killSyncAtLaptop(LocalDate first) throws Exception {
    acknowledged.putAll(count(laptop, first));
    Program sync =
        new Program(laptop.folder.path(), "sync", "--office", office.url(), "--token", token);
    try (sync) {
      File log = log(office.commands);
      long before = log.lastModified();
      until(() -> log.lastModified() != before, sync, 1000);
    }
    office.close();
    return afterSync(finished(sync));
  }

  private String killSyncAtOffice(LocalDate first) throws Exception {
    acknowledged.putAll(count(laptop, first));
    CompletableFuture<Camp.Result> sync;
    try (Program server =
        new Program(office.commands.folder.path(), "office", "serve", "--port", "0")) {
      String url = server.web().base();
      sync =
          CompletableFuture.supplyAsync(() -> laptop.run("sync --office", url, "--token", token));
      until(() -> log(laptop).length() > 0 || sync.isDone(), server, 2500);
    }
    assertThat(sync.get().err()).doesNotContain("has a fault");
    return afterSync(sync.get().status() == 0);
  }

  /** The office must hold whatever the laptop was told that it holds. */
  private String afterSync(boolean finished) {
    office.commands.ok("check");
    Map<String, Integer> atLaptop = counts(laptop);
    boolean arrived = counts(office.commands).equals(atLaptop);
    long lacking = OfficeLink.of(laptop.workspace()).status().lacking();
    laptop.close();
    assertThat(atLaptop.size() - counts(office.commands).size()).isBetween(0, (int) lacking);
    assertThat(arrived || !finished).isTrue();
    return finished ? "too late" : arrived ? "after the last commit" : "before the last commit";
  }

  private String killBackup() throws Exception {
    Path partial = laptop.folder.resolve("backups/towerlog-new.partial.partial");
    Files.deleteIfExists(partial);
    Program command = new Program(laptop.folder.path(), "backup");
    try (command) {
      until(() -> Files.exists(partial), command, 300);
    }
    new BackupFolders(laptop.folder).first().newest().ifPresent(newest -> newest.copy().verify());
    return finished(command) ? "too late" : "during it";
  }

  /**
   * Half of the kills aim at the commit and just after it, and half at any time after the store is
   * opened.
   */
  private void untilWriting(Camp camp, Program program) throws InterruptedException {
    File log = log(camp);
    if (random.nextBoolean()) {
      until(log::exists, program, 1000);
    } else {
      until(() -> log.length() > 0, program, random.nextBoolean() ? 4 : 150);
    }
  }

  /** Waits for the sign, and then for up to about so many milliseconds more. */
  private void until(BooleanSupplier sign, Program program, int millis)
      throws InterruptedException {
    while (program.process.isAlive() && !sign.getAsBoolean()) {
      Thread.sleep(1);
    }
    long wait = Math.round(random.nextInt(millis) * patience.getOrDefault(work, 1.0));
    program.process.waitFor(wait, TimeUnit.MILLISECONDS);
  }

  /** Whether the command ended by itself. Only success and the kill's own status are allowed. */
  private static boolean finished(Program command) {
    assertThat(command.process.exitValue()).isIn(0, 128 + 9);
    return command.process.exitValue() == 0;
  }

  private static File log(Camp camp) {
    return camp.folder.resolve("towerlog.db-wal").toFile();
  }

  private static Map<String, Integer> count(Camp camp, LocalDate first) {
    List<Count> counts =
        IntStream.range(0, HOURS).mapToObj(hour -> Fieldwork.count(first, hour, hour)).toList();
    try (camp) {
      camp.workspace()
          .store()
          .edit(
              Author.typed("AB", null),
              edit -> counts.stream().map(count -> edit.put(Count.KIND, "salcha", count)).toList());
    }
    return netChinook(counts.stream());
  }

  private static Map<String, Integer> counts(Camp camp) {
    try (camp) {
      return netChinook(
          camp.workspace().store().all(Count.KIND, "salcha").stream().map(Stored::value));
    }
  }

  private static Map<String, Integer> netChinook(Stream<Count> counts) {
    return counts.collect(Collectors.toMap(Count::key, count -> count.fish().get("chinook").net()));
  }
}

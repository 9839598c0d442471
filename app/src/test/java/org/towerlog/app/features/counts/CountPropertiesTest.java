package org.towerlog.app.features.counts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.towerlog.app.Camp;
import org.towerlog.store.Author;
import org.towerlog.store.Stored;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** What must hold for any counts at all. Each try uses new sites in one store. */
class CountPropertiesTest {
  private static Camp camp;
  private static int sites;

  @BeforeContainer
  static void open() throws IOException {
    camp =
        new Camp(
            Files.createTempDirectory(Files.createDirectories(Path.of("target")), "properties"));
  }

  @AfterContainer
  static void close() {
    camp.close();
  }

  @Provide
  Arbitrary<List<Count>> seasons() {
    Arbitrary<Passage> passage =
        Combinators.combine(
                Arbitraries.integers().between(0, 40), Arbitraries.integers().between(0, 5))
            .as(Passage::new);
    return Combinators.combine(
            Arbitraries.integers().between(0, 95),
            Arbitraries.of(1, 1, 2, 2, 3, 3, 4, 5).injectNull(0.1),
            Arbitraries.of(5.0, 10.0, 12.5).injectNull(0.8),
            Arbitraries.maps(Arbitraries.of("chinook", "chum"), passage).ofMinSize(1),
            Arbitraries.of("=1+1", "-3", "@x", "é, \"ü\"; <b>", "two\nlines", "NA").injectNull(0.5),
            Arbitraries.of("Bear").injectNull(0.95))
        .as(
            (hour, clarity, minutes, fish, text, missed) ->
                new Count(
                    LocalDate.of(2023, 7, 1 + hour / 24),
                    hour % 24,
                    "",
                    text,
                    clarity,
                    minutes,
                    fish,
                    text,
                    missed))
        .list()
        .ofMinSize(40)
        .ofMaxSize(70)
        .uniqueElements(Count::key);
  }

  private static String siteWith(List<Count> counts) {
    String site = "s" + sites++;
    camp.ok("site add " + site + " --name River --species chinook,chum");
    camp.workspace()
        .store()
        .edit(
            Author.typed("AB", null),
            edit -> counts.stream().map(c -> edit.put(Count.KIND, site, c)).toList());
    return site;
  }

  private static String daily(String site) {
    return camp.ok("daily --year 2023 --species chinook --format csv --site " + site).out();
  }

  @Property(seed = "2", tries = 12, shrinking = ShrinkingMode.OFF)
  void theOrderOfEntryDoesNotMatter(@ForAll("seasons") List<Count> counts, @ForAll Random random) {
    List<Count> shuffled = new ArrayList<>(counts);
    Collections.shuffle(shuffled, random);
    assertThat(daily(siteWith(shuffled))).isEqualTo(daily(siteWith(counts)));
  }

  @Property(seed = "3", tries = 12, shrinking = ShrinkingMode.OFF)
  void exportThenImportGivesTheSameCountsAndEstimates(@ForAll("seasons") List<Count> counts)
      throws IOException {
    String original = siteWith(counts);
    String copy = siteWith(List.of());
    Path file =
        Files.writeString(
            camp.folder.resolve("export.csv"),
            camp.ok("export counts --year 2023 --site " + original).out());
    camp.ok("import counts --site " + copy, file);

    assertThat(camp.workspace().store().all(Count.KIND, copy))
        .extracting(Stored::value)
        .containsExactlyInAnyOrderElementsOf(counts);
    assertThat(daily(copy)).isEqualTo(daily(original));
  }

  @Property(seed = "4", tries = 12, shrinking = ShrinkingMode.OFF)
  void anHourThatCannotBeUsedIsAsIfItWereNotThere(@ForAll("seasons") List<Count> counts) {
    List<Count> usable =
        counts.stream()
            .filter(c -> c.missed() == null && c.fish().containsKey("chinook"))
            .filter(
                c ->
                    (c.clarity() == null || c.clarity() <= 3)
                        && (c.minutes() == null || c.minutes() >= 10))
            .toList();
    assertThat(daily(siteWith(counts))).isEqualTo(daily(siteWith(usable)));
  }
}

package org.towerlog.app.features.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.towerlog.app.Camp;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.Author;
import org.towerlog.store.Store;
import org.towerlog.store.tower.Count;
import org.towerlog.sync.Responder;
import org.towerlog.sync.Sync;
import org.towerlog.sync.SyncFailure;
import org.towerlog.sync.Transport;

/** Three laptops and an office, with edits, broken links and bundles in a random order. */
class ConvergenceTest {
  private static final int HOURS = 72;
  private static final int STEPS = 120;

  @Property(
      tries = 8,
      seed = "20240705",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  void everyStoreEndsWithTheSameRecordsAndEstimatesAndNoEditIsLost(@ForAll long seed)
      throws IOException {
    Path folder = Files.createTempDirectory("convergence");
    List<Camp> all =
        Stream.of("office", "a", "b", "c").map(name -> new Camp(folder.resolve(name))).toList();
    try {
      Random random = new Random(seed);
      Workspace office = all.get(0).workspace();
      List<Camp> laptops = all.subList(1, 4);
      laptops.forEach(Camp::withSalcha);
      Fieldwork.countHours(laptops.get(0).workspace(), 0, HOURS);
      Set<String> made = new TreeSet<>();
      for (int step = 0; step < STEPS; step++) {
        Camp one = all.get(random.nextInt(4));
        one.clock.set(
            Instant.parse("2025-01-01T00:00:00Z").plusSeconds(random.nextInt(40_000_000)));
        act(one.workspace(), all.get(random.nextInt(4)).workspace(), office, random, folder);
        made.addAll(ids(one.workspace()));
      }

      for (int round = 0; round < 2; round++) {
        laptops.forEach(laptop -> sync(laptop.workspace(), office, () -> false));
      }

      assertThat(ids(office)).containsAll(made).doesNotHaveDuplicates();
      String estimates = Fieldwork.daily(all.get(0));
      assertThat(estimates).contains("tower");
      for (Camp laptop : laptops) {
        assertThat(Fieldwork.records(laptop.workspace())).isEqualTo(Fieldwork.records(office));
        assertThat(Fieldwork.daily(laptop)).isEqualTo(estimates);
        assertThat(OfficeLink.of(laptop.workspace()).status().lacking()).isZero();
      }
    } finally {
      all.forEach(Camp::close);
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static void act(
      Workspace one, Workspace other, Workspace office, Random random, Path folder) {
    // Most edits fall on a few hours, so that they meet.
    int hour = random.nextInt(random.nextBoolean() ? 4 : HOURS);
    Author author = Author.typed("Lead", "A test");
    Store store = one.store();
    switch (random.nextInt(10)) {
      case 0 ->
          store
              .find(Count.KIND, "salcha", Fieldwork.count(Fieldwork.START, hour, 0).key())
              .ifPresent(seen -> store.edit(author, edit -> edit.delete(Count.KIND, seen)));
      case 1 -> {
        for (Address record : store.conflicts("salcha")) {
          Conflicts.Conflict conflict = Conflicts.read(store, record);
          String keep = conflict.claims().get(random.nextInt(conflict.claims().size())).id();
          store.edit(author, edit -> Conflicts.resolve(edit, record, keep, conflict.version()));
        }
      }
      case 2 -> {
        if (!ids(one).isEmpty()) {
          new BundleExchange(one).export(folder.resolve("stick"), List.of());
          new BundleExchange(other).take(folder.resolve("stick"), false);
        }
      }
      case 3, 4, 5 -> {
        if (one != office) {
          sync(one, office, () -> random.nextInt(8) == 0);
          long unconfirmed = ids(one).stream().filter(Predicate.not(ids(office)::contains)).count();
          assertThat(OfficeLink.of(one).status().lacking()).isGreaterThanOrEqualTo(unconfirmed);
        }
      }
      default -> Fieldwork.correct(one, "Lead", hour, random.nextInt(4));
    }
  }

  /** The link may break before any request, and before any reply. */
  private static void sync(Workspace laptop, Workspace office, BooleanSupplier breaks) {
    Responder responder = new Responder(SyncFeature.intake(office), office.clock());
    UnaryOperator<byte[]> cross =
        message -> {
          if (breaks.getAsBoolean()) {
            throw new SyncFailure(SyncFailure.Cause.LINK, "The link broke.");
          }
          return message;
        };
    Transport link =
        request ->
            cross.apply(responder.answer(cross.apply(request), List.of("salcha"), sites -> {}));
    try {
      assertThat(Sync.run(SyncFeature.intake(laptop), link, laptop.clock()).problems()).isEmpty();
    } catch (SyncFailure e) {
      assertThat(e).hasMessage("The link broke.");
    }
  }

  private static List<String> ids(Workspace at) {
    return Fieldwork.column(at, "SELECT id FROM revision");
  }
}

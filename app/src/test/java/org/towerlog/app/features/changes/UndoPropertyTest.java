package org.towerlog.app.features.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towerlog.app.features.changes.Logbook.standing;
import static org.towerlog.app.features.changes.Logbook.tally;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towerlog.app.features.sync.SyncFeature;
import org.towerlog.app.platform.changes.Shift;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.TestOffice;
import org.towerlog.store.Author;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.ChangeRef;
import org.towerlog.store.Refused;
import org.towerlog.store.tower.Count;
import org.towerlog.sync.HttpLink;
import org.towerlog.sync.OfficeAddress;
import org.towerlog.sync.Sync;

/** Random changes on a history that grows: counts, corrections, conflicts and earlier changes. */
class UndoPropertyTest extends AtTheCreek {
  private static final int ROUNDS = 60;
  private static final int HOURS = 12;
  private static final Author LEAD = Author.typed("Lead", null);

  private final Random random = new Random(2024);

  @Test
  void anyChangeAndItsUndoLeaveTheRecordsAsTheyWereOnBothSidesOfASync() {
    camp.ok("site add crick --name Crick --species chinook");
    try (TestOffice office = new TestOffice(folder.resolve("office"))) {
      String token = office.token("Laptop", "creek,crick");
      camp.ok("sync --office", office.url(), "--token", token);
      HttpLink link =
          new HttpLink(new OfficeAddress(office.url(), token, false, null), HttpLink.PATIENCE);
      Runnable sync =
          () ->
              assertThat(
                      Sync.run(SyncFeature.intake(camp.workspace()), link, camp.clock).problems())
                  .isEmpty();
      List<Workspace> sides = List.of(camp.workspace(), office.workspace());
      int undone = 0;
      for (int round = 0; round < ROUNDS; round++) {
        // Both ends often save the same hour, which is a conflict.
        int hour = random.nextInt(HOURS);
        String site = any(List.of("creek", "crick"));
        sides.forEach(side -> tally(side, site, hour + random.nextInt(2), random.nextInt(3)));
        sync.run();
        List<String> before = standing(camp.workspace());

        Workspace maker = any(sides);
        Workspace undoer = any(sides);
        boolean lasts = random.nextInt(4) == 0;
        ChangeRef change = change(maker, site, lasts);
        if (change != null && !lasts) {
          if (!undoer.equals(maker) || random.nextBoolean()) {
            sync.run();
          }
          new UndoChange(undoer, change.site(), change.id()).make(undoer, LEAD);
          sync.run();
          for (Workspace side : sides) {
            assertThat(standing(side)).as("round %d, change %s", round, change).isEqualTo(before);
          }
          undone++;
        }
      }
      assertThat(undone).isGreaterThan(ROUNDS / 2);
    }
  }

  /** Null if it was refused, or altered nothing. One that lasts leaves both sites as they are. */
  private ChangeRef change(Workspace at, String site, boolean lasts) {
    String other = site.equals("creek") ? "crick" : "creek";
    int first = random.nextInt(HOURS);
    int kind = random.nextInt(lasts ? 4 : 8);
    if (kind == 0) {
      List<Count> counts =
          IntStream.range(first, first + 5)
              .mapToObj(hour -> Logbook.count("chinook", hour, random.nextInt(3)))
              .toList();
      Import sheet = (edit, summary) -> counts.forEach(count -> edit.put(Count.KIND, site, count));
      return sheet.run(at, LEAD, "sheet.csv", false).change().orElse(null);
    }
    List<Shift> shifts =
        List.of(
            Shift.byHours(site, any(List.of(-25, 1, 2))),
            new Shift(site, site, -1, 0),
            Shift.toSite(site, other));
    Amendment amendment =
        switch (kind) {
          case 4 -> new MergeSite(at, site, other);
          case 5 -> new RetireSite(at, site);
          case 6 -> new RenameSpecies(at, site, "chinook", "king");
          case 7 -> new UndoChange(at, site, earlierMove(at, site));
          default ->
              new MoveCounts(
                  at,
                  at.site(site),
                  Logbook.START.plusHours(first),
                  Logbook.START.plusDays(9),
                  shifts.get(kind - 1));
        };
    try {
      return amendment.make(at, LEAD).change();
    } catch (Refused e) {
      return null;
    }
  }

  private String earlierMove(Workspace at, String site) {
    List<String> ids =
        new ChangeLog(at.store())
            .at(site).stream()
                .filter(
                    one ->
                        one.undoneBy() == null && one.name().what().matches("(Moved|Imported).*"))
                .map(one -> one.id())
                .toList();
    return ids.isEmpty() ? "none" : any(ids);
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

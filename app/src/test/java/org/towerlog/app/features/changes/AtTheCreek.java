package org.towerlog.app.features.changes;

import static org.towerlog.app.features.changes.Logbook.fish;
import static org.towerlog.app.features.changes.Logbook.tally;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.towerlog.app.Camp;
import org.towerlog.store.ChangeLog;

/** A laptop with one site, whose clock stands still. */
abstract class AtTheCreek {
  @TempDir Path folder;
  Camp camp;

  @BeforeEach
  void addTheSite() {
    camp = new Camp(folder.resolve("camp"));
    camp.clock.set("2025-08-01T12:00");
    camp.ok("site add creek --name Creek --species chinook");
  }

  @AfterEach
  void stop() {
    camp.close();
  }

  /** Tallies the hours from the first on. */
  void count(String site, int first, int... fish) {
    IntStream.range(0, fish.length).forEach(i -> tally(camp.workspace(), site, first + i, fish[i]));
  }

  /** The id of a change, where 0 is the newest. */
  String change(int back) {
    return new ChangeLog(camp.workspace().store()).at("creek").get(back).id();
  }

  /** Takes in all that another laptop holds. */
  Camp.Result takeFrom(Camp other) {
    other.ok("sync export", folder.resolve("stick"));
    return camp.ok("sync import", folder.resolve("stick"));
  }

  /** A second laptop that holds what this one does so far. */
  Camp secondLaptop() {
    Camp other = new Camp(folder.resolve("other"));
    camp.ok("sync export", folder.resolve("stick"));
    other.ok("sync import", folder.resolve("stick"));
    return other;
  }
}

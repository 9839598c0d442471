package org.towerlog.estimates.sonar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.Rules;

/** A day cut into 72 slots of 20 minutes. */
final class SonarDay {
  private final @Nullable Slot[] slots = new Slot[24 * 60 / SonarCounts.SLOT_MINUTES];

  private final Design design;

  SonarDay(LocalDate date, SonarCounts counts) {
    design = counts.design();
    for (int i = 0; i < slots.length; i++) {
      LocalDateTime start = design.startOf(date).plusMinutes((long) i * SonarCounts.SLOT_MINUTES);
      slots[i] = counts.slot(start, SonarCounts.SLOT_MINUTES);
    }
  }

  /** Expands the chosen fish as a tower's counts are expanded. */
  Expansion expand(IntPredicate chosen) {
    double[] periods = new double[slots.length];
    for (int i = 0; i < slots.length; i++) {
      Slot slot = slots[i];
      periods[i] = slot == null ? Double.NaN : slot.net(chosen);
    }
    return Expansion.of(periods, design, Rules.PUBLISHED);
  }
}

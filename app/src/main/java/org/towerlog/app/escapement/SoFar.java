package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.tower.TowerLog;

/**
 * The day in progress, which stays out of the totals.
 *
 * @param fish the usable counts, each expanded to its hour
 * @param hours how many of them there are
 */
public record SoFar(LocalDate date, double fish, int hours) {
  /** Null until the day has a usable count. */
  public static @Nullable SoFar of(TowerLog log, LocalDate today, String species) {
    double[] usable =
        Arrays.stream(log.hours(today, species)).filter(y -> !Double.isNaN(y)).toArray();
    double fish = Arrays.stream(usable).sum() * log.design().periodsPerHour();
    return usable.length == 0 ? null : new SoFar(today, fish, usable.length);
  }
}

package org.towerlog.app.features.sonar;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.tower.Expansion;
import org.towerlog.estimates.tower.Shift;

/**
 * One recorded day, before its fish are split.
 *
 * @param slots the usable slots of each shift
 * @param salmon null unless two shifts are complete
 */
public record DayWorking(LocalDate date, List<Integer> slots, @Nullable Estimate salmon) {
  public static List<DayWorking> of(SonarLog log) {
    return log.counts().dates().stream().map(date -> on(log, date)).toList();
  }

  public static DayWorking on(SonarLog log, LocalDate date) {
    Expansion day = log.counts().allSalmon(date);
    return new DayWorking(
        date,
        day.shifts().stream().map(Shift::usable).toList(),
        day.standsAlone() ? day.estimate() : null);
  }
}

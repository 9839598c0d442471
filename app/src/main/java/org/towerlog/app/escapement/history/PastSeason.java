package org.towerlog.app.escapement.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.timing.DirectDays;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.store.timing.DailyHistory;

/**
 * One season's direct estimates, as history.
 *
 * @param imported whether they come from a sheet of history rather than from counts in Towerlog
 */
public record PastSeason(int year, List<Day> days, boolean imported) {
  static PastSeason of(DailyHistory sheet) {
    List<Day> days = new ArrayList<>();
    sheet
        .days()
        .forEach(
            (date, day) -> {
              if (day.direct()) {
                Method method =
                    day.source() == DailyHistory.Source.SONAR ? Method.SONAR : Method.TOWER;
                days.add(new Day(date, method, new Estimate(day.fish(), null)));
              }
            });
    return new PastSeason(sheet.year(), days, true);
  }

  public DirectDays direct() {
    return DirectDays.of(days);
  }

  /** A season of these days alone. Their sampling variance was not kept, and stays unknown. */
  public Sources sources() {
    Map<LocalDate, Estimate> estimates = new TreeMap<>();
    days.forEach(day -> estimates.put(day.date(), Objects.requireNonNull(day.estimate())));
    return new Sources(new TowerDays(estimates, Map.of(), null), JointDays.NONE, Map.of());
  }
}

package org.towerlog.app.escapement.history;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.timing.DirectDays;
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
}

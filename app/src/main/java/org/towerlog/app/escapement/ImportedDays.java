package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.Estimate;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.Method;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.timing.DailyHistory;

/** A season's daily totals that were imported or typed. They come with no variance. */
public final class ImportedDays {
  private ImportedDays() {}

  public static Optional<DailyHistory> find(Records records, SeasonKey key) {
    return records
        .find(DailyHistory.KIND, key.site().id(), DailyHistory.key(key.year(), key.species()))
        .map(Stored::value);
  }

  static Map<LocalDate, Day> of(Workspace workspace, SeasonKey key) {
    Map<LocalDate, Day> days = new HashMap<>();
    find(workspace.store(), key)
        .map(DailyHistory::days)
        .orElse(Map.of())
        .forEach(
            (date, day) ->
                days.put(
                    date,
                    new Day(
                        date,
                        method(day.source(), DirectSeasons.gear(key.site())),
                        new Estimate(day.fish(), null))));
    return days;
  }

  /** A site is a tower unless it says otherwise, so that alone does not make a day a tower's. */
  private static Method method(DailyHistory.Source source, Method gear) {
    return switch (source) {
      case TOWER -> Method.TOWER;
      case SONAR -> Method.SONAR;
      case UNDOCUMENTED -> gear == Method.TOWER ? Method.IMPORTED : gear;
      case INTERPOLATED -> Method.INTERPOLATED;
    };
  }
}

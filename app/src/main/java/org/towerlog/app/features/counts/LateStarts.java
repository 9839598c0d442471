package org.towerlog.app.features.counts;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.ui.Words;

/** Finds the counts that began well after their hour did, or before it. */
final class LateStarts {
  private static final int SLACK_MINUTES = 10;
  private static final int DAY_MINUTES = 24 * 60;

  private LateStarts() {}

  static List<Finding> of(Records records, Site site, int year) {
    Protocol protocol = site.in(year).protocol();
    // The banks are counted one after another, in any order.
    int latest = SLACK_MINUTES + (protocol.countedSections().size() - 1) * protocol.periodMinutes();
    Map<LocalDate, List<String>> days = new TreeMap<>();
    for (Stored<CountTimes> stored :
        records.between(
            CountTimes.KIND, site.id(), site.firstDay(year).minusDays(1), site.lastDay(year))) {
      CountTimes times = stored.value();
      LocalTime start = times.parts().get(0).start().truncatedTo(ChronoUnit.MINUTES);
      int after = start.toSecondOfDay() / 60 - times.hour() * 60;
      int late = Math.floorMod(after + DAY_MINUTES / 2, DAY_MINUTES) - DAY_MINUTES / 2;
      LocalDate day = site.dayOf(times.date(), times.hour());
      if ((late > latest || late < -SLACK_MINUTES)
          && site.seasonOf(day) == year
          && records.find(Count.KIND, site.id(), times.key()).isPresent()) {
        String count = (Words.hour(times.hour()) + " " + times.section()).strip();
        days.computeIfAbsent(day, key -> new ArrayList<>())
            .add(
                "The %s count began at %s, %s minutes %s."
                    .formatted(count, start, Math.abs(late), late > 0 ? "late" : "early"));
      }
    }
    return days.entrySet().stream()
        .map(day -> finding(site, day.getKey(), String.join(" ", day.getValue())))
        .toList();
  }

  private static Finding finding(Site site, LocalDate day, String facts) {
    return new Finding(
        day, "late-start", facts, facts + " Is the hour right?", Urls.day(site, day));
  }
}

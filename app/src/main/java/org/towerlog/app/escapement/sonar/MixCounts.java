package org.towerlog.app.escapement.sonar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.estimates.sonar.MixDay;
import org.towerlog.store.Records;
import org.towerlog.store.Store;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SpeciesHistory;
import org.towerlog.store.tower.Count;

/**
 * Raw daily tower counts of two species: the site's imported history, and on other days its own
 * usable counts.
 */
final class MixCounts {
  private record Key(Site site, LocalDate first, LocalDate last, List<String> species) {}

  private record HistoryKey(String site, List<String> species) {}

  private MixCounts() {}

  /** Every finished day, in order. Counts after the last year are not read. */
  static List<MixDay> of(Workspace workspace, Site site, List<String> species, int lastYear) {
    Store store = workspace.store();
    SortedMap<LocalDate, MixDay> days = new TreeMap<>();
    workspace
        .cache()
        .get(new HistoryKey(site.id(), species), () -> imported(store, site, species))
        .forEach(day -> days.put(day.date(), day));

    for (int year : Years.counted(workspace, site)) {
      if (year > lastYear) {
        break;
      }
      LocalDate yesterday = workspace.today(site, year).minusDays(1);
      LocalDate first = site.firstDay(year);
      LocalDate last = site.lastDay(year).isAfter(yesterday) ? yesterday : site.lastDay(year);
      workspace
          .cache()
          .get(
              new Key(site, first, last, species),
              () -> counted(TowerLog.between(store, site, first, last), year, species))
          .forEach(day -> days.putIfAbsent(day.date(), day));
    }
    return List.copyOf(days.values());
  }

  private static List<MixDay> imported(Records records, Site site, List<String> species) {
    List<MixDay> days = new ArrayList<>();
    for (Stored<SpeciesHistory> history : records.all(SpeciesHistory.KIND, site.id())) {
      history
          .value()
          .days()
          .forEach(
              (date, fish) -> {
                Double first = fish.get(species.get(0));
                Double second = fish.get(species.get(1));
                if (first != null && second != null) {
                  days.add(new MixDay(history.value().year(), date, first, second));
                }
              });
    }
    return days;
  }

  /** Only counts that are usable for both species show the mix. */
  private static List<MixDay> counted(TowerLog log, int year, List<String> species) {
    List<MixDay> days = new ArrayList<>();
    for (LocalDate date : log.dates()) {
      double[] fish = new double[2];
      boolean any = false;
      for (Stored<Count> count : log.on(date)) {
        double first = log.value(count.value(), species.get(0));
        double second = log.value(count.value(), species.get(1));
        if (!Double.isNaN(first + second)) {
          fish[0] += first;
          fish[1] += second;
          any = true;
        }
      }
      if (any) {
        days.add(new MixDay(year, date, fish[0], fish[1]));
      }
    }
    return days;
  }
}

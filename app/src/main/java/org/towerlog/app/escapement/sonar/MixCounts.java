package org.towerlog.app.escapement.sonar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.towerlog.ui.Words;

/**
 * Raw daily tower counts of two species: the site's own usable counts, and on other days its
 * imported history.
 */
public final class MixCounts {
  private static final int NAMED = 5;

  private record Key(Site site, LocalDate first, LocalDate last, List<String> species) {}

  private record HistoryKey(String site, List<String> species) {}

  private MixCounts() {}

  /** Every finished day, in order. Counts after the last year are not read. */
  static List<MixDay> of(Workspace workspace, Site site, List<String> species, int lastYear) {
    SortedMap<LocalDate, MixDay> days = imported(workspace, site, species);
    days.putAll(own(workspace, site, species, lastYear));
    return List.copyOf(days.values());
  }

  /** Says on which days the imported history is not what the site's own counts add up to. */
  static Optional<String> differences(
      Workspace workspace, Site site, List<String> species, int lastYear) {
    SortedMap<LocalDate, MixDay> imported = imported(workspace, site, species);
    return imported.isEmpty()
        ? Optional.empty()
        : differences(imported, own(workspace, site, species, lastYear).values(), species);
  }

  /** The same for some years and the site's first two species, read afresh, as inside an import. */
  public static Optional<String> differences(Records records, Site site, Set<Integer> years) {
    List<String> species = site.species().subList(0, 2);
    Map<LocalDate, MixDay> imported = new HashMap<>();
    imported(records, site, species).forEach(day -> imported.put(day.date(), day));
    List<MixDay> own = new ArrayList<>();
    for (int year : years) {
      own.addAll(
          counted(
              TowerLog.between(records, site, site.firstDay(year), site.lastDay(year)),
              year,
              species));
    }
    return differences(imported, own, species);
  }

  private static Optional<String> differences(
      Map<LocalDate, MixDay> imported, Collection<MixDay> counted, List<String> species) {
    List<String> found = new ArrayList<>();
    for (MixDay own : counted) {
      MixDay sheet = imported.get(own.date());
      if (sheet != null) {
        difference(own.date(), species.get(0), sheet.first(), own.first()).ifPresent(found::add);
        difference(own.date(), species.get(1), sheet.second(), own.second()).ifPresent(found::add);
      }
    }
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The imported species mix of earlier years differs from the site's own counts, which are used: "
                + String.join("; ", found.subList(0, Math.min(NAMED, found.size())))
                + (found.size() > NAMED ? "; and " + (found.size() - NAMED) + " more." : "."));
  }

  /** The mix takes a negative day as zero. */
  private static Optional<String> difference(
      LocalDate date, String species, double sheet, double own) {
    return Math.abs(Math.max(0, sheet) - Math.max(0, own)) < 1
        ? Optional.empty()
        : Optional.of(
            "%s %s has %s %s, against %s counted"
                .formatted(
                    Words.day(date), date.getYear(), Words.fish(sheet), species, Words.fish(own)));
  }

  private static SortedMap<LocalDate, MixDay> imported(
      Workspace workspace, Site site, List<String> species) {
    SortedMap<LocalDate, MixDay> days = new TreeMap<>();
    workspace
        .cache()
        .get(new HistoryKey(site.id(), species), () -> imported(workspace.store(), site, species))
        .forEach(day -> days.put(day.date(), day));
    return days;
  }

  private static SortedMap<LocalDate, MixDay> own(
      Workspace workspace, Site site, List<String> species, int lastYear) {
    Store store = workspace.store();
    SortedMap<LocalDate, MixDay> days = new TreeMap<>();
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
          .forEach(day -> days.put(day.date(), day));
    }
    return days;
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

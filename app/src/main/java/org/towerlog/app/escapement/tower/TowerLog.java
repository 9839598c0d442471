package org.towerlog.app.escapement.tower;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.tower.Design;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/** One season's counts, arranged by day and hour. */
public final class TowerLog {
  private record Key(Site site, int year) {}

  private final Site site;
  private final Design design;
  private final NavigableMap<LocalDate, List<Stored<Count>>> days = new TreeMap<>();
  private final Map<String, NavigableMap<LocalDate, double[]>> values = new ConcurrentHashMap<>();

  private TowerLog(Site site, List<Stored<Count>> counts) {
    this.site = site;
    this.design = new Design(site.protocol().shifts(), site.protocol().periodMinutes());
    counts.forEach(c -> days.computeIfAbsent(c.value().date(), d -> new ArrayList<>()).add(c));
  }

  public static TowerLog of(Workspace workspace, Site site, int year) {
    LocalDate first = site.firstDay(year);
    LocalDate last = site.lastDay(year);

    return workspace
        .cache()
        .get(new Key(site, year), () -> between(workspace.store(), site, first, last));
  }

  /** The counts of a few days, read afresh. */
  public static TowerLog between(Records records, Site site, LocalDate first, LocalDate last) {
    return new TowerLog(site, records.between(Count.KIND, site.id(), first, last));
  }

  public Site site() {
    return site;
  }

  public Design design() {
    return design;
  }

  /** The dates that have any record. */
  public NavigableSet<LocalDate> dates() {
    return Collections.unmodifiableNavigableSet(days.navigableKeySet());
  }

  /** The day's records, in order of hour and section. */
  public List<Stored<Count>> on(LocalDate date) {
    return Collections.unmodifiableList(days.getOrDefault(date, List.of()));
  }

  /** The hour's records: one for each section that has one. */
  public List<Count> at(LocalDate date, int hour) {
    return on(date).stream().map(Stored::value).filter(count -> count.hour() == hour).toList();
  }

  /** Whether every section has a count for the hour, or a reason why not. */
  public boolean recorded(LocalDate date, int hour) {
    return site.protocol().countedSections().stream()
        .allMatch(s -> find(date, hour, s).isPresent());
  }

  /** Whether the hour can be used for any species. */
  public boolean usable(LocalDate date, int hour) {
    return site.species().stream().anyMatch(s -> !Double.isNaN(hours(date, s)[hour]));
  }

  /** Whether the count can be used for any species. */
  public boolean usable(Count count) {
    return site.species().stream().anyMatch(species -> !Double.isNaN(value(count, species)));
  }

  public Optional<Stored<Count>> find(LocalDate date, int hour, String section) {
    return on(date).stream()
        .filter(c -> c.value().hour() == hour && c.value().section().equals(section))
        .findFirst();
  }

  /** The day's 24 values: net fish in a full period over all sections, or NaN if not usable. */
  public double[] hours(LocalDate date, String species) {
    double[] hours = values(species).get(date);
    return hours == null ? read(date, species) : hours.clone();
  }

  /** The values of every day but the one in progress. */
  public SortedMap<LocalDate, double[]> finishedDays(String species, LocalDate today) {
    SortedMap<LocalDate, double[]> finished = new TreeMap<>(values(species));
    finished.remove(today);
    finished.replaceAll((date, hours) -> hours.clone());
    return finished;
  }

  private NavigableMap<LocalDate, double[]> values(String species) {
    return values.computeIfAbsent(
        species,
        s -> {
          NavigableMap<LocalDate, double[]> all = new TreeMap<>();
          days.keySet().forEach(date -> all.put(date, read(date, s)));
          return all;
        });
  }

  private double[] read(LocalDate date, String species) {
    List<String> sections = site.protocol().countedSections();
    double[] sums = new double[24];
    int[] seen = new int[24];
    for (Stored<Count> stored : on(date)) {
      Count count = stored.value();
      if (sections.contains(count.section())) {
        sums[count.hour()] += value(count, species);
        seen[count.hour()]++;
      }
    }
    Arrays.setAll(sums, hour -> seen[hour] == sections.size() ? sums[hour] : Double.NaN);
    return sums;
  }

  /** One count's net fish, scaled to the full period; NaN if it is not usable. */
  public double value(Count count, String species) {
    Passage passage = count.fish().get(species);
    if (passage == null || !count.visible(site.protocol())) {
      return Double.NaN;
    }
    return count.minutes() == null ? passage.net() : design.scaled(passage.net(), count.minutes());
  }
}

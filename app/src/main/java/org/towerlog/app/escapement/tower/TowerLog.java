package org.towerlog.app.escapement.tower;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.tower.Design;
import org.towerlog.estimates.tower.HourlyCounts;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Fill;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;

/**
 * One season's counts, arranged by count day. A method that takes a date and an hour takes them as
 * a count has them, from the site's clock. One that takes only a day takes a count day.
 */
public final class TowerLog {
  private record Key(Site site, int year) {}

  private final Site site;
  private final Design design;
  private final Map<String, Stored<Count>> byKey = new HashMap<>();
  private final NavigableMap<LocalDate, List<Stored<Count>>> days = new TreeMap<>();
  private final Map<String, NavigableMap<LocalDate, HourlyCounts>> values =
      new ConcurrentHashMap<>();

  private TowerLog(Records records, Site site, LocalDate first, LocalDate last) {
    this.site = site;
    this.design = design(site.protocol());
    LocalDate firstDate = site.startOf(first).toLocalDate();
    for (Stored<Count> stored : records.between(Count.KIND, site.id(), firstDate, last)) {
      Count count = stored.value();
      LocalDate day = site.dayOf(count.date(), count.hour());
      byKey.put(count.key(), stored);
      if (!day.isBefore(first) && !day.isAfter(last)) {
        days.computeIfAbsent(day, d -> new ArrayList<>()).add(stored);
      }
    }
  }

  public static TowerLog of(Workspace workspace, Site site, int year) {
    Site then = site.in(year);
    return workspace
        .cache()
        .get(
            new Key(then, year),
            () -> between(workspace.store(), then, site.firstDay(year), site.lastDay(year)));
  }

  /** The counts of a few days, read afresh, under the protocol of the last of them. */
  public static TowerLog between(Records records, Site site, LocalDate first, LocalDate last) {
    return new TowerLog(records, site.on(last), first, last);
  }

  /** A protocol as the estimators take it. */
  public static Design design(Protocol protocol) {
    return new Design(
        protocol.shifts(),
        protocol.periodMinutes(),
        protocol.dayStart(),
        IntStream.range(0, 24)
            .filter(place -> !protocol.counts(protocol.hourAt(place)))
            .boxed()
            .collect(Collectors.toSet()),
        protocol.uncountedShare());
  }

  /** The site, with this season's protocol. */
  public Site site() {
    return site;
  }

  public Design design() {
    return design;
  }

  /** The count days that have any record. */
  public NavigableSet<LocalDate> dates() {
    return Collections.unmodifiableNavigableSet(days.navigableKeySet());
  }

  /** The day's records, in order of time and section. */
  public List<Stored<Count>> on(LocalDate day) {
    return Collections.unmodifiableList(days.getOrDefault(day, List.of()));
  }

  /** The hour's records: one for each section that has one. */
  public List<Count> at(LocalDate date, int hour) {
    return on(site.dayOf(date, hour)).stream()
        .map(Stored::value)
        .filter(count -> count.hour() == hour)
        .toList();
  }

  /** Whether every section has a count for the hour, or a reason why not. */
  public boolean recorded(LocalDate date, int hour) {
    return site.protocol().countedSections().stream()
        .allMatch(s -> find(date, hour, s).isPresent());
  }

  /** Whether the hour can be used for any species. */
  public boolean usable(LocalDate date, int hour) {
    return site.species().stream().anyMatch(s -> !Double.isNaN(value(date, hour, s)));
  }

  /** Whether estimates take the hour: it is usable, and not left out as an uncounted hour. */
  public boolean used(LocalDate date, int hour) {
    Protocol protocol = site.protocol();
    return usable(date, hour)
        && (protocol.counts(hour)
            || (protocol.fill() == Fill.TIME_OF_DAY && protocol.uncountedShare() == 0));
  }

  /** Whether the count can be used for any species. */
  public boolean usable(Count count) {
    return site.species().stream().anyMatch(species -> !Double.isNaN(value(count, species)));
  }

  public Optional<Stored<Count>> find(LocalDate date, int hour, String section) {
    return Optional.ofNullable(byKey.get(Count.key(date, hour, section)));
  }

  /** The hour's net fish in a full period over all sections, or NaN if it is not usable. */
  public double value(LocalDate date, int hour, String species) {
    HourlyCounts day = values(species).get(site.dayOf(date, hour));
    return day == null ? Double.NaN : day.fish()[site.protocol().placeOf(hour)];
  }

  /** The day's 24 values, in order from its start. */
  public double[] hours(LocalDate day, String species) {
    return counts(day, species).fish().clone();
  }

  /** The day's values with their effort. They are shared, and must not be changed. */
  public HourlyCounts counts(LocalDate day, String species) {
    HourlyCounts counts = values(species).get(day);
    return counts == null ? read(day, species) : counts;
  }

  /** The periods' worth that these days' usable hours were watched for, on average. */
  public double meanPeriodsWatched(Collection<LocalDate> some, String species) {
    return some.stream()
        .map(day -> counts(day, species))
        .flatMapToDouble(
            day -> IntStream.range(0, 24).filter(day::usable).mapToDouble(h -> day.periods()[h]))
        .average()
        .orElse(1);
  }

  /** The values of every day but the one in progress. */
  public SortedMap<LocalDate, double[]> finishedDays(String species, LocalDate today) {
    SortedMap<LocalDate, double[]> finished = new TreeMap<>();
    values(species).forEach((day, counts) -> finished.put(day, counts.fish().clone()));
    finished.remove(today);
    return finished;
  }

  private NavigableMap<LocalDate, HourlyCounts> values(String species) {
    return values.computeIfAbsent(
        species,
        s -> {
          NavigableMap<LocalDate, HourlyCounts> all = new TreeMap<>();
          days.keySet().forEach(day -> all.put(day, read(day, s)));
          return all;
        });
  }

  private HourlyCounts read(LocalDate day, String species) {
    List<String> sections = site.protocol().countedSections();
    double[] sums = new double[24];
    double[] periods = new double[24];
    int[] seen = new int[24];
    for (Stored<Count> stored : on(day)) {
      Count count = stored.value();
      if (sections.contains(count.section())) {
        int place = site.protocol().placeOf(count.hour());
        Double minutes = count.minutes();
        sums[place] += value(count, species);
        periods[place] += minutes == null ? 1 : Math.max(1, minutes / design.periodMinutes());
        seen[place]++;
      }
    }
    Arrays.setAll(sums, place -> seen[place] == sections.size() ? sums[place] : Double.NaN);
    Arrays.setAll(periods, place -> periods[place] / sections.size());
    return new HourlyCounts(sums, periods);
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

package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.store.Records;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;

/**
 * Holds a file's counts against what is stored, for the mistakes that no cell shows: another
 * river's sheets, another year's, swapped species, and stored counts overwritten.
 */
final class CountDoubts {
  /** Two seasons do not agree in nine in ten of this many hours with fish by chance. */
  private static final int BEYOND_CHANCE = 12;

  private static final double NEARLY_ALL = 0.9;

  /** A species' middle date means little with fewer fish than this. */
  private static final int FISH_FOR_TIMING = 100;

  /** Two species run in a clear order when their middle dates are this many days apart. */
  private static final int DAYS_APART = 4;

  private final Records stored;
  private final StoredDays days;
  private final Site site;
  private final int year;
  private final List<Count> read;
  private final Summary summary;

  private CountDoubts(
      Records stored, StoredDays days, Site site, int year, List<Count> read, Summary summary) {
    this.stored = stored;
    this.days = days;
    this.site = site;
    this.year = year;
    this.read = read;
    this.summary = summary;
  }

  /**
   * Tells the summary of the files' fish, and of any doubt. Call it before they are stored.
   *
   * @param replaceTyped whether counts that someone typed will be overwritten too
   */
  static void check(
      Records stored,
      StoredDays days,
      Site site,
      List<Count> counts,
      boolean replaceTyped,
      Summary summary) {
    for (Count count : counts) {
      count
          .fish()
          .forEach((species, fish) -> summary.fish(Words.name(species), count.date(), fish.net()));
    }
    counts.stream()
        .collect(
            Collectors.groupingBy(
                count -> site.seasonOf(count.date()), TreeMap::new, Collectors.toList()))
        .forEach(
            (year, read) ->
                new CountDoubts(stored, days, site, year, read, summary).check(replaceTyped));
    days.forget(site.id(), counts);
  }

  private void check(boolean replaceTyped) {
    List<LocalDate> dates = read.stream().map(Count::date).toList();
    Map<Slot, Stored<Count>> standing =
        bySlot(
            stored.between(Count.KIND, site.id(), Collections.min(dates), Collections.max(dates)));
    // Counts that already stand here were agreed to when they came.
    if (!Match.of(read, standing, UnaryOperator.identity()).agrees()) {
      findElsewhere();
      findSwap(standing);
    }
    overwritten(standing, replaceTyped);
  }

  /** Another season's stored counts over the same days of the calendar. */
  private Map<Slot, Stored<Count>> season(Site at, int of, List<Count> like) {
    List<LocalDate> dates =
        like.stream().map(count -> count.date().plusYears((long) of - year)).toList();
    return bySlot(days.between(at.id(), Collections.min(dates), Collections.max(dates)));
  }

  private static Map<Slot, Stored<Count>> bySlot(List<Stored<Count>> counts) {
    return counts.stream()
        .collect(Collectors.toMap(count -> slot(count.value()), count -> count, (a, b) -> a));
  }

  private record Slot(int month, int day, int hour, String section) {}

  private static Slot slot(Count count) {
    return new Slot(
        count.date().getMonthValue(), count.date().getDayOfMonth(), count.hour(), count.section());
  }

  /** A sample of the hours with fish is enough to know a season again, and quick to look up. */
  private void findElsewhere() {
    List<Count> sample =
        read.stream()
            .filter(count -> count.fish().values().stream().anyMatch(fish -> fish.net() != 0))
            .limit(10 * BEYOND_CHANCE)
            .toList();
    if (sample.isEmpty()) {
      return;
    }
    LocalDate first = Collections.min(sample.stream().map(Count::date).toList());
    LocalDate last = Collections.max(sample.stream().map(Count::date).toList());
    List<Count> near =
        read.stream()
            .filter(count -> !count.date().isBefore(first) && !count.date().isAfter(last))
            .toList();
    // Another season mostly differs too often in its first hours for the rest to make up for it.
    List<Count> opening = sample.subList(0, Math.min(sample.size(), 2 * BEYOND_CHANCE));
    double mayDiffer =
        1 + (1 - NEARLY_ALL) * near.stream().mapToInt(count -> count.fish().size()).sum();
    for (Stored<Site> each : stored.atEverySite(Site.KIND)) {
      Site other = each.value();
      boolean here = other.id().equals(site.id());
      for (int of : seasons(other)) {
        if (!(here && of == year)
            && Match.of(opening, season(other, of, opening), UnaryOperator.identity()).differing()
                <= mayDiffer
            && Match.of(near, season(other, of, sample), UnaryOperator.identity()).agrees()) {
          summary.doubt(
              "These may be another %s sheets: hour for hour, they hold the counts that %s has for %d, but are read as %s, %d."
                  .formatted(here ? "year's" : "river's", other.name(), of, site.name(), year));
        }
      }
    }
  }

  private List<Integer> seasons(Site at) {
    List<Integer> years = new ArrayList<>();
    Optional<LocalDate> next = stored.firstDate(Count.KIND, at.id(), at.firstDay(1900));
    while (next.isPresent()) {
      int found = at.seasonOf(next.get());
      years.add(found);
      next = stored.firstDate(Count.KIND, at.id(), at.firstDay(found + 1));
    }
    return years;
  }

  /** How many of some counts' figures with fish are those stored, and how many are not. */
  private record Match(int same, int differing, boolean varied) {
    /** Each species is looked for under the name given for it. */
    static Match of(
        List<Count> counts, Map<Slot, Stored<Count>> theirs, UnaryOperator<String> storedAs) {
      int compared = 0;
      int same = 0;
      Set<Integer> figures = new HashSet<>();
      for (Count count : theirs.isEmpty() ? List.<Count>of() : counts) {
        Stored<Count> other = theirs.get(slot(count));
        for (Map.Entry<String, Passage> fish : count.fish().entrySet()) {
          Passage twin =
              other == null ? null : other.value().fish().get(storedAs.apply(fish.getKey()));
          if (twin != null && (twin.net() != 0 || fish.getValue().net() != 0)) {
            compared++;
            same += twin.net() == fish.getValue().net() ? 1 : 0;
            figures.add(twin.net());
          }
        }
      }
      return new Match(same, compared - same, figures.size() > 1);
    }

    boolean agrees() {
      return same >= BEYOND_CHANCE && same >= NEARLY_ALL * (same + differing) && varied;
    }
  }

  private void findSwap(Map<Slot, Stored<Count>> standing) {
    List<String> species = site.species();
    for (int i = 0; i < species.size(); i++) {
      for (int j = i + 1; j < species.size(); j++) {
        String a = species.get(i);
        String b = species.get(j);
        String swapped = "%s and %s may be swapped: ".formatted(Words.name(a), Words.name(b));
        if (Match.of(read, standing, name -> name.equals(a) ? b : name.equals(b) ? a : "")
            .agrees()) {
          summary.doubt(swapped + "hour for hour, the counts read as one are stored as the other.");
        } else if (runInTheWrongOrder(a, b)) {
          summary.doubt(
              swapped + "they run in the opposite order to that of the site's earlier years.");
        }
      }
    }
  }

  private boolean runInTheWrongOrder(String a, String b) {
    double now = middle(fish(b)) - middle(fish(a));
    if (!(Math.abs(now) >= DAYS_APART)) {
      return false;
    }
    List<DailyHistory> history =
        stored.all(DailyHistory.KIND, site.id()).stream().map(Stored::value).toList();
    double usual = middle(fish(history, b)) - middle(fish(history, a));
    return Math.abs(usual) >= DAYS_APART && now * usual < 0;
  }

  private Stream<Map.Entry<LocalDate, Double>> fish(String species) {
    return read.stream()
        .flatMap(
            count ->
                Stream.ofNullable(count.fish().get(species))
                    .map(fish -> Map.entry(count.date(), (double) fish.net())));
  }

  private static Stream<Map.Entry<LocalDate, Double>> fish(
      List<DailyHistory> history, String species) {
    return history.stream()
        .filter(past -> past.species().equals(species))
        .flatMap(past -> past.days().entrySet().stream())
        .map(day -> Map.entry(day.getKey(), day.getValue().fish()));
  }

  /** The mean day of the season on which the fish passed, or NaN if they are too few. */
  private double middle(Stream<Map.Entry<LocalDate, Double>> days) {
    double fish = 0;
    double sum = 0;
    for (Map.Entry<LocalDate, Double> day : days.filter(one -> one.getValue() > 0).toList()) {
      fish += day.getValue();
      sum +=
          day.getValue()
              * (double)
                  ChronoUnit.DAYS.between(site.firstDay(site.seasonOf(day.getKey())), day.getKey());
    }
    return fish < FISH_FOR_TIMING ? Double.NaN : sum / fish;
  }

  private void overwritten(Map<Slot, Stored<Count>> standing, boolean replaceTyped) {
    SortedSet<LocalDate> dates = new TreeSet<>();
    int changed = 0;
    int met = 0;
    Map<String, Long> before = new TreeMap<>();
    Map<String, Long> after = new TreeMap<>();
    for (Count count : read) {
      Stored<Count> old = standing.get(slot(count));
      if (old == null || !(old.imported() || replaceTyped)) {
        continue;
      }
      met++;
      if (differ(old.value(), count)) {
        changed++;
        dates.add(count.date());
        count
            .fish()
            .forEach(
                (species, fish) -> {
                  before.merge(
                      species,
                      (long) old.value().fish().getOrDefault(species, Passage.ofNet(0)).net(),
                      Long::sum);
                  after.merge(species, (long) fish.net(), Long::sum);
                });
      }
    }
    if (changed == 0) {
      return;
    }
    String when =
        dates.size() == 1 ? "on " + dates.first() : "from " + dates.first() + " to " + dates.last();
    summary.replaces(
        "This overwrites %s, %s.".formatted(Words.count(changed, "stored count"), when)
            + after.keySet().stream()
                .map(
                    species ->
                        " In those hours, %s go from %s to %s."
                            .formatted(
                                Words.name(species),
                                Words.fish(before.get(species)),
                                Words.fish(after.get(species))))
                .collect(Collectors.joining()));
    if (changed >= BEYOND_CHANCE && 5 * changed >= met) {
      summary.doubt(
          "These may be another river's or another year's sheets: they differ from %s of the %s counts that %s has for the same hours of %d."
              .formatted(Words.fish(changed), Words.fish(met), site.name(), year));
    }
  }

  /** Adding a species, a clarity or a note to a count overwrites nothing. */
  private static boolean differ(Count old, Count fresh) {
    return fresh.fish().entrySet().stream()
            .anyMatch(
                fish ->
                    old.fish().getOrDefault(fish.getKey(), fish.getValue()).net()
                        != fish.getValue().net())
        || (old.clarity() != null
            && fresh.clarity() != null
            && !old.clarity().equals(fresh.clarity()))
        || (!old.fish().isEmpty() && old.missed() == null && fresh.missed() != null)
        || (!old.fish().isEmpty()
            && fresh.minutes() != null
            && old.minutes() != null
            && !old.minutes().equals(fresh.minutes()));
  }
}

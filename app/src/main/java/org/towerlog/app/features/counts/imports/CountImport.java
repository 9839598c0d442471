package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.features.counts.CountWords;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.Typed;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Change;
import org.towerlog.store.Edit;
import org.towerlog.store.Refused;
import org.towerlog.store.Revision;
import org.towerlog.store.Stored;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.Passage;

/**
 * Counts from files, on their way into the store. One that a person typed, corrected or deleted is
 * kept as they left it, unless the user asks for it to be replaced.
 */
final class CountImport implements Import {
  /**
   * A count, and when it was made.
   *
   * @param times null if the file does not say; empty if it began on the hour
   */
  record Hour(Count count, @Nullable List<CountTimes.Part> times) {}

  /** One season's counts in order. They are made when needed, so that only one season is held. */
  interface Season {
    List<Hour> read(Summary summary);
  }

  private final Site site;
  private final LocalDateTime now;
  private final Map<String, Count> counts = new TreeMap<>();
  private final List<Season> seasons = new ArrayList<>();
  private final Summary found = new Summary();
  private final Set<String> species = new HashSet<>();
  private final List<FileNames> names = new ArrayList<>();
  private final boolean replaceTyped;

  CountImport(Workspace workspace, Site site, boolean replaceTyped) {
    this.site = site;
    this.now = workspace.now(site);
    this.replaceTyped = replaceTyped;
  }

  Site site() {
    return site;
  }

  /** Says that the files speak for this species. What stands for other species is kept. */
  void covers(String name) {
    species.add(name);
  }

  /** Says what a file is read as, so that a name which says otherwise is noticed. */
  void from(InputFile file, @Nullable String itsSpecies, @Nullable Integer year) {
    names.add(new FileNames(file.name(), site, itsSpecies, year));
  }

  /** Takes what is noticed while the files are read. */
  Summary found() {
    return found;
  }

  /** Adds the count that a row holds. A refusal names the row. */
  void add(Row row, Supplier<Count> read) {
    Count count = checked(row, read, found);
    counts.put(count.key(), count);
  }

  /** Reads the season once now, so that a fault is found before the store is locked. */
  void addSeason(Season season) {
    season.read(found);
    seasons.add(season);
  }

  /** The count that a row holds. A refusal names the row. */
  Count checked(Row row, Supplier<Count> read, Summary summary) {
    try {
      Count count = read.get();
      CountEntry.requireBegun(count, now);
      boolean forClarity = count.missed() == null || count.missed().equals(Rating.NO_COUNT);
      if (forClarity
          && !count.fish().isEmpty()
          && !count.visible(site.on(count.date()).protocol())) {
        summary.oddity(
            "A count under unusable clarity: stored, but not used", CountWords.when(count));
      }
      return count;
    } catch (Refused e) {
      throw row.refuse(String.valueOf(e.getMessage()));
    }
  }

  void oddity(String what, String place) {
    found.oddity(what, place);
  }

  void fact(String sentence) {
    found.fact(sentence);
  }

  @Override
  public void store(Edit edit, Summary summary) {
    names.forEach(name -> name.check(edit, summary));
    SortedSet<LocalDate> ends = new TreeSet<>();
    StoredDays days = new StoredDays(edit);
    Season added = again -> counts.values().stream().map(count -> new Hour(count, null)).toList();
    for (Season season : Stream.concat(Stream.of(added), seasons.stream()).toList()) {
      List<Hour> hours = season.read(new Summary());
      if (!hours.isEmpty()) {
        ends.add(hours.get(0).count().date());
        ends.add(hours.get(hours.size() - 1).count().date());
        store(edit, days, hours, summary);
      }
    }
    if (!ends.isEmpty()) {
      summary.fact("They run from " + ends.first() + " to " + ends.last() + ".");
    }
    summary.include(found);
  }

  private void store(Edit edit, StoredDays days, List<Hour> hours, Summary summary) {
    List<Count> read = hours.stream().map(Hour::count).toList();
    CountDoubts.check(edit, days, site, read, replaceTyped, summary);
    pointOutLeftovers(edit, read, summary);
    Map<String, Stored<CountTimes>> times =
        edit
            .between(
                CountTimes.KIND, site.id(), read.get(0).date(), read.get(read.size() - 1).date())
            .stream()
            .collect(Collectors.toMap(stored -> stored.value().key(), stored -> stored));
    for (Hour hour : hours) {
      Revision standing = edit.history(CountEntry.address(site, hour.count().key())).current();
      Count before =
          standing == null || standing.body() == null ? null : Count.KIND.decode(standing.body());
      Count count = before == null ? hour.count() : over(before, hour.count(), summary);
      if (standing == null || standing.author().imported() || replaceTyped) {
        summary.count("Counts", edit.put(Count.KIND, site.id(), count));
        boolean otherLength = before != null && !Objects.equals(before.minutes(), count.minutes());
        storeTimes(edit, hour, times.get(count.key()), otherLength);
      } else if (before != null && figures(before).equals(figures(count))) {
        summary.count("Counts", Change.UNCHANGED);
      } else {
        Typed.kept(
            summary,
            "Counts",
            CountWords.when(count) + ": the file has " + CountWords.summary(count),
            true);
      }
    }
  }

  /** Times that stand are kept, unless the file gives others or makes them untrue. */
  private void storeTimes(
      Edit edit, Hour hour, @Nullable Stored<CountTimes> standing, boolean otherLength) {
    Count count = hour.count();
    if (hour.times() != null && !hour.times().isEmpty()) {
      edit.put(
          CountTimes.KIND,
          site.id(),
          new CountTimes(count.date(), count.hour(), count.section(), hour.times()));
    } else if (standing != null && (hour.times() != null || otherLength)) {
      edit.delete(CountTimes.KIND, standing);
    }
  }

  /** An import deletes nothing, so an hour that was rubbed out of the file still stands. */
  private void pointOutLeftovers(Edit edit, List<Count> read, Summary summary) {
    Set<LocalDate> dates = read.stream().map(Count::date).collect(Collectors.toSet());
    Set<String> keys = read.stream().map(Count::key).collect(Collectors.toSet());
    Set<String> sections = read.stream().map(Count::section).collect(Collectors.toSet());
    for (Stored<Count> stored :
        edit.between(Count.KIND, site.id(), Collections.min(dates), Collections.max(dates))) {
      Count count = stored.value();
      if (stored.imported()
          && !keys.contains(count.key())
          && dates.contains(count.date())
          && sections.contains(count.section())
          && !Collections.disjoint(count.fish().keySet(), species)) {
        summary.oddity(
            "A count imported earlier is not in this file: it is kept. If that import was wrong, undo it under Changes",
            CountWords.when(count));
      }
    }
  }

  /** The file's count, with the species that the file does not speak for. */
  private Count over(Count before, Count read, Summary summary) {
    Map<String, Passage> fish = new TreeMap<>(before.fish());
    fish.keySet().removeAll(species);
    if (fish.isEmpty()) {
      return read;
    }
    fish.putAll(read.fish());
    double period = site.on(read.date()).protocol().periodMinutes();
    if (read.minutes() != null
        && read.minutes().doubleValue() != Objects.requireNonNullElse(before.minutes(), period)) {
      summary.doubt(
          "The file gives some counts another length than is stored for their other species. An hour has one length, so those species will be scaled by the file's too.");
    }
    Count rated = read.clarity() == null && read.missed() == null ? before : read;
    String observer = read.observer() == null ? before.observer() : read.observer();
    Double minutes = read.minutes() == null ? before.minutes() : read.minutes();
    return new Count(
        read.date(),
        read.hour(),
        read.section(),
        observer,
        rated.clarity(),
        minutes,
        fish,
        notes(before, read),
        rated.missed());
  }

  /** Both notes, without the lines about blanks that the file has now answered. */
  private String notes(Count before, Count read) {
    List<String> fresh = Objects.requireNonNullElse(read.note(), "").lines().toList();
    Set<String> lines =
        new LinkedHashSet<>(Objects.requireNonNullElse(before.note(), "").lines().toList());
    species.stream()
        .map(TowerSheets::blankAsZero)
        .filter(line -> !fresh.contains(line))
        .forEach(lines::remove);
    lines.addAll(fresh);
    return String.join("\n", lines);
  }

  /** What an estimate takes from a count, and any file can say. */
  private static List<Object> figures(Count count) {
    return List.of(
        count.fish().entrySet().stream().map(e -> e.getKey() + e.getValue().net()).toList(),
        String.valueOf(count.clarity()),
        count.missed() == null);
  }
}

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
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.CountEntry;
import org.towerlog.app.features.counts.CountWords;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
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
import org.towerlog.store.tower.Passage;

/**
 * Counts from files, on their way into the store. One that a person typed, corrected or deleted is
 * kept as they left it, unless the user asks for it to be replaced.
 */
final class CountImport implements Import {
  private final Site site;
  private final LocalDateTime now;
  private final Map<String, Count> counts = new TreeMap<>();
  private final List<Consumer<Summary>> remarks = new ArrayList<>();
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

  /** Adds the count that a row holds. A refusal names the row. */
  void add(Row row, Supplier<Count> read) {
    try {
      Count count = read.get();
      CountEntry.requireBegun(count, now);
      Count earlier = counts.putIfAbsent(count.key(), count);
      if (earlier != null && !earlier.equals(count)) {
        throw new Refused(CountWords.when(count) + " is in the file twice, with different values.");
      }
      flag(count);
    } catch (Refused e) {
      throw row.refuse(String.valueOf(e.getMessage()));
    }
  }

  private void flag(Count count) {
    if (!count.fish().isEmpty() && !count.visible(site.protocol())) {
      oddity("A count under unusable clarity: stored, but not used", CountWords.when(count));
    }
  }

  void oddity(String what, String place) {
    remarks.add(summary -> summary.oddity(what, place));
  }

  void fact(String sentence) {
    remarks.add(summary -> summary.fact(sentence));
  }

  @Override
  public void store(Edit edit, Summary summary) {
    names.forEach(name -> name.check(edit, summary));
    CountDoubts.check(edit, site, counts.values(), replaceTyped, summary);
    for (Count read : counts.values()) {
      Revision standing = edit.history(CountEntry.address(site, read.key())).current();
      Count before =
          standing == null || standing.body() == null ? null : Count.KIND.decode(standing.body());
      Count count = before == null ? read : over(before, read);
      if (standing == null || standing.author().imported() || replaceTyped) {
        summary.count("Counts", edit.put(Count.KIND, site.id(), count));
        continue;
      }
      summary.count("Counts", Change.UNCHANGED);
      if (before == null || !figures(before).equals(figures(count))) {
        summary.oddity(
            "A count that someone typed or deleted differs from the file: theirs is kept, unless you choose to replace it",
            CountWords.when(count) + ": the file has " + CountWords.summary(count));
      }
    }
    if (!counts.isEmpty()) {
      List<Count> all = List.copyOf(counts.values());
      summary.fact(
          "They run from " + all.get(0).date() + " to " + all.get(all.size() - 1).date() + ".");
      pointOutLeftovers(edit, all, summary);
    }
    remarks.forEach(remark -> remark.accept(summary));
  }

  /** An import deletes nothing, so an hour that was rubbed out of the file still stands. */
  private void pointOutLeftovers(Edit edit, List<Count> read, Summary summary) {
    Set<LocalDate> dates = read.stream().map(Count::date).collect(Collectors.toSet());
    Set<String> sections = read.stream().map(Count::section).collect(Collectors.toSet());
    for (Stored<Count> stored :
        edit.between(Count.KIND, site.id(), Collections.min(dates), Collections.max(dates))) {
      Count count = stored.value();
      if (stored.imported()
          && !counts.containsKey(count.key())
          && dates.contains(count.date())
          && sections.contains(count.section())
          && !Collections.disjoint(count.fish().keySet(), species)) {
        summary.oddity(
            "A count imported earlier is not in this file: it is kept, and can be deleted on its page",
            CountWords.when(count));
      }
    }
  }

  /** The file's count, with the species that the file does not speak for. */
  private Count over(Count before, Count read) {
    Map<String, Passage> fish = new TreeMap<>(before.fish());
    fish.keySet().removeAll(species);
    if (fish.isEmpty()) {
      return read;
    }
    fish.putAll(read.fish());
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

package org.towerlog.app.features.counts.imports;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.store.Refused;
import org.towerlog.store.Require;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.Passage;
import org.towerlog.ui.Words;

/** A season's tower sheets: one of net counts for each species, and one of clarity. */
public final class TowerSheets {

  private static final String CLARITY = "clarity";
  private static final int BEYOND_CHANCE = 12;

  private final CountImport into;
  private final int year;
  private final Hints hints;
  private final Map<String, Map<LocalDateTime, ShiftSheet.Period>> species = new TreeMap<>();
  private Map<LocalDateTime, ShiftSheet.Period> clarity = Map.of();

  /** For each species, the days on which a blank was read as 0. */
  private final Map<String, Set<LocalDate>> zeroed = new TreeMap<>();

  TowerSheets(CountImport into, int year, Hints hints) {
    Require.between("year", year, 1900, 2200);
    if (!into.site().protocol().sections().isEmpty()) {
      throw new Refused(
          "Tower sheets have no sections, and this site counts by section. Import an hourly sheet.");
    }
    this.into = into;
    this.year = year;
    this.hints = hints;
  }

  /** The line in the note of a count whose blank cell was taken for zero. */
  public static String blankAsZero(String species) {
    return "Blank " + species + " read as 0.";
  }

  void clarity(InputFile file) {
    clarity = read(file, CLARITY);
  }

  void counts(String name, InputFile file) {
    String known = into.site().requireSpecies(name);
    into.covers(known);
    species.put(known, read(file, known));
  }

  /** Takes a sheet that is known to hold the clarity, or one of the site's species. */
  void add(String subject, InputFile file, Sheet sheet) {
    into.from(file, subject.equals(CLARITY) || file.isWorkbook() ? null : subject, year);
    Map<LocalDateTime, ShiftSheet.Period> read =
        ShiftSheet.read(sheet.table(ShiftSheet.headings(into.site())), subject, year, into);
    if (subject.equals(CLARITY)) {
      clarity = read;
    } else {
      into.covers(into.site().requireSpecies(subject));
      species.put(subject, read);
    }
  }

  /** Takes the clarity and each species from the tab that is named for it. */
  void workbook(InputFile file) {
    clarity(file);
    for (String name : into.site().species()) {
      if (ShiftSheet.hasTab(file, hints, into.site(), name)) {
        counts(name, file);
      } else {
        into.fact("No tab is named for " + name + ", so none were read.");
      }
    }
  }

  private Map<LocalDateTime, ShiftSheet.Period> read(InputFile file, String subject) {
    into.from(file, subject.equals(CLARITY) || file.isWorkbook() ? null : subject, year);
    return ShiftSheet.read(ShiftSheet.find(file, hints, into.site(), subject), subject, year, into);
  }

  /** Joins the sheets, hour by hour. An hour that is blank in all of them gets no record. */
  Import join() {
    if (species.isEmpty()) {
      throw new Refused("Give a sheet of counts for at least one species.");
    }
    Map<LocalDateTime, ShiftSheet.Period> hours = new TreeMap<>(clarity);
    species.values().forEach(hours::putAll);
    hours.forEach((time, period) -> add(time, period.row()));
    List<String> doubts =
        Stream.concat(twins().stream(), species.keySet().stream().flatMap(this::endsEarly))
            .toList();
    return (edit, summary) -> {
      doubts.forEach(summary::doubt);
      into.store(edit, summary);
    };
  }

  /** One sheet given twice, as two species or as a species and the clarity. */
  private List<String> twins() {
    Map<Map<LocalDateTime, String>, List<String>> alike = new HashMap<>();
    Map<String, Map<LocalDateTime, ShiftSheet.Period>> all = new TreeMap<>(species);
    all.put(CLARITY, clarity);
    all.forEach(
        (subject, sheet) -> {
          Map<LocalDateTime, String> cells = new HashMap<>();
          sheet.forEach((time, period) -> cells.put(time, period.cell().text()));
          if (cells.values().stream().filter(text -> !text.equals("0")).count() >= BEYOND_CHANCE) {
            alike.computeIfAbsent(cells, same -> new ArrayList<>()).add(subject);
          }
        });
    return alike.values().stream()
        .filter(subjects -> subjects.size() > 1)
        .map(
            subjects ->
                "The sheets of "
                    + String.join(" and ", subjects)
                    + " are the same, hour for hour. One may have been given twice.")
        .toList();
  }

  /** A sheet that is empty, or older than the clarity's, would pass for days without fish. */
  private Stream<String> endsEarly(String name) {
    LocalDate last =
        species.getOrDefault(name, Map.of()).keySet().stream()
            .map(LocalDateTime::toLocalDate)
            .reduce(LocalDate.MIN, BinaryOperator.maxBy(Comparator.naturalOrder()));
    return zeroed.getOrDefault(name, Set.of()).stream()
        .filter(last::isBefore)
        .min(Comparator.naturalOrder())
        .map(
            first ->
                "The %s sheet is blank from %s on, where the clarity's is not. Those hours are read as 0: check that the sheet is complete."
                    .formatted(Words.name(name), first))
        .stream();
  }

  private void add(LocalDateTime time, Row row) {
    ShiftSheet.Period rated = clarity.get(time);
    Rating rating = rated == null ? Rating.BLANK : Rating.read(rated.cell(), into.found());
    String when = Words.day(time.toLocalDate()) + " " + Words.hour(time.getHour());
    Map<String, Passage> fish = new TreeMap<>();
    List<String> blank = new ArrayList<>();
    species.forEach(
        (name, sheet) -> {
          ShiftSheet.Period counted = sheet.get(time);
          if (counted != null) {
            fish.put(name, CountCells.net(counted.cell()));
          } else if (rating.usable(into.site().protocol())) {
            fish.put(name, Passage.ofNet(0));
            blank.add(name);
            zeroed.computeIfAbsent(name, days -> new HashSet<>()).add(time.toLocalDate());
          }
        });
    if (!blank.isEmpty()) {
      into.oddity(
          "A blank count under usable clarity: read as 0, as the agency reads it",
          when + ", " + String.join(" and ", blank));
    }
    if (rated == null && !clarity.isEmpty() && into.site().protocol().asksClarity()) {
      into.oddity("A count with no clarity: used, as unrated", when);
    }
    String note = blank.stream().map(TowerSheets::blankAsZero).collect(Collectors.joining("\n"));
    String missed = rating.noCount() ? Rating.NO_COUNT : null;
    into.add(
        row,
        () ->
            new Count(
                time.toLocalDate(),
                time.getHour(),
                "",
                null,
                rating.clarity(),
                null,
                fish,
                note,
                missed));
  }
}

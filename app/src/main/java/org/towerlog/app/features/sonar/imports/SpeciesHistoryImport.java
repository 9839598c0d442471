package org.towerlog.app.features.sonar.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.sonar.MixCounts;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Edit;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SpeciesHistory;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.FormField;

/**
 * Raw daily tower counts with a column for each species. A file's days join those already stored.
 */
public final class SpeciesHistoryImport implements Import {
  private static final Heading DAY = Heading.of("Day", "Date");
  private static final Heading YEAR = Heading.of("Year");

  private final Site site;
  private final SortedMap<LocalDate, Map<String, Double>> days = new TreeMap<>();
  private final List<String> totals = new ArrayList<>();
  private final List<String> blanks = new ArrayList<>();

  SpeciesHistoryImport(Site site, InputFile file, Hints hints) {
    this.site = site;
    Table table = file.table(hints, DAY);
    List<String> species =
        site.species().stream().filter(name -> table.has(heading(name))).toList();
    if (species.size() < 2) {
      throw table.refuse(
          "it needs a column for each of at least two of the site's species ("
              + String.join(", ", site.species())
              + ")");
    }
    for (Row row : table.rows()) {
      if (row.get(DAY).text().matches("(?i)(grand )?totals?:?")) {
        totals.add(row.where());
        continue;
      }
      Map<String, Double> fish = fish(row, species);
      Map<String, Double> earlier = fish.isEmpty() ? null : days.put(date(row), fish);
      if (earlier != null && !earlier.equals(fish)) {
        throw row.refuse(date(row) + " is in the file twice, with different counts");
      }
    }
  }

  public static Importer importer() {
    return new Importer(
        "species-history",
        "Species history",
        "Earlier years' raw tower counts, a row a day: day, year, and a column for each species. They show the sonar which species to expect on each date.",
        site -> List.of(FormField.of(FormField.Type.FILE, "file", "File", "")),
        upload -> new SpeciesHistoryImport(upload.site(), upload.file("file"), upload.hints()));
  }

  private static Heading heading(String species) {
    return species.equals("chinook") ? Heading.of(species, "king") : Heading.of(species);
  }

  private Map<String, Double> fish(Row row, List<String> species) {
    Map<String, Double> fish = new TreeMap<>();
    for (String name : species) {
      Cell cell = row.get(heading(name));
      if (cell.isMissing()) {
        blanks.add(cell.where());
      } else if (Math.abs(cell.decimal()) > SpeciesHistory.MOST_FISH) {
        throw cell.refuse("this is too many fish for one day");
      } else {
        fish.put(name, cell.decimal());
      }
    }
    return fish;
  }

  /** A Year column outranks the year that a spreadsheet put into the date. */
  private LocalDate date(Row row) {
    if (row.get(YEAR).isMissing()) {
      return Require.date("date", row.get(DAY).date());
    }
    return site.dateIn(row.get(YEAR).whole(1900, 2200), row.get(DAY).monthDay());
  }

  @Override
  public void store(Edit edit, Summary summary) {
    days.keySet().stream()
        .collect(Collectors.groupingBy(site::seasonOf, TreeMap::new, Collectors.toList()))
        .forEach(
            (year, dates) -> {
              Map<LocalDate, Map<String, Double>> merged = new TreeMap<>();
              edit.find(SpeciesHistory.KIND, site.id(), year.toString())
                  .ifPresent(stored -> merged.putAll(stored.value().days()));
              dates.forEach(date -> merged.put(date, days.get(date)));
              summary.count(
                  "Years of species history",
                  edit.put(SpeciesHistory.KIND, site.id(), new SpeciesHistory(year, merged)));
            });
    summary.fact("The file holds " + Words.count(days.size(), "day") + ".");
    MixCounts.differences(
            edit,
            site,
            days.keySet().stream()
                .map(site::seasonOf)
                .collect(Collectors.toCollection(TreeSet::new)))
        .ifPresent(summary::fact);
    totals.forEach(place -> summary.oddity("Rows of totals, passed over", place));
    blanks.forEach(place -> summary.oddity("Blank counts, read as not counted", place));
  }
}

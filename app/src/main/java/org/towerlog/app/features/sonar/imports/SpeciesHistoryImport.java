package org.towerlog.app.features.sonar.imports;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towerlog.app.escapement.sonar.MixCounts;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.imports.labels.CountType;
import org.towerlog.app.platform.imports.labels.RowDates;
import org.towerlog.app.platform.imports.labels.RowLabels;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Layout;
import org.towerlog.app.platform.tables.Row;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.app.platform.tables.SpeciesNames;
import org.towerlog.app.platform.tables.Table;
import org.towerlog.store.Edit;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SpeciesHistory;
import org.towerlog.ui.Words;

/**
 * Raw daily tower counts with a column for each species. A file's days join those already stored.
 */
public final class SpeciesHistoryImport implements Import {
  private static final Layout LAYOUT =
      Layout.of(Headings.DATE)
          .with(RowDates.PARTS)
          .with(Headings.RIVER, RowLabels.TYPE, Headings.NOTE);

  private final Site site;
  private final String fileName;
  private final SortedMap<LocalDate, Map<String, Double>> days = new TreeMap<>();
  private final Summary found = new Summary();

  SpeciesHistoryImport(Site site, InputFile file, Hints hints) {
    this.site = site;
    this.fileName = file.name();
    Layout layout =
        LAYOUT.with(site.species().stream().map(SpeciesHistoryImport::heading).toList());
    RowLabels labels = new RowLabels(file.table(hints, layout), layout, found);
    List<String> species = speciesOf(labels.table(), site);
    if (species.size() < 2) {
      throw labels
          .table()
          .ask()
          .columns(
              "it needs a column for each of at least two of the site's species ("
                  + String.join(", ", site.species())
                  + ")",
              site.species().stream()
                  .filter(name -> !species.contains(name))
                  .map(Heading::of)
                  .toList());
    }
    labels.river(site, false);
    Function<Row, CountType> types = labels.passage();
    labels.unread().check();
    RowDates dates = new RowDates(labels.table(), site, null);
    for (Row row : labels.table().rows()) {
      if (types.apply(row) == CountType.ESTIMATED) {
        found.oddity("Estimates, which are no raw counts: left out", row.where());
        continue;
      }
      Map<String, Double> fish = fish(row, species);
      LocalDate date = fish.isEmpty() ? null : Require.date("date", dates.of(row, found));
      Map<String, Double> earlier = date == null ? null : days.put(date, fish);
      if (earlier != null && !earlier.equals(fish)) {
        throw row.refuse(date + " is in the file twice, with different counts");
      }
    }
    if (days.isEmpty()) {
      throw labels.table().refuse("there are headings but no counts");
    }
  }

  /** Whether a sheet has dates, and a column for each of two species. Hourly counts may, too. */
  public static boolean fits(Sheet sheet, Site site) {
    return sheet.find(LAYOUT).filter(table -> speciesOf(table, site).size() > 1).isPresent();
  }

  private static List<String> speciesOf(Table table, Site site) {
    return site.species().stream().filter(name -> table.has(heading(name))).toList();
  }

  private static Heading heading(String species) {
    return Heading.of(species, SpeciesNames.spellings(species).toArray(String[]::new));
  }

  private Map<String, Double> fish(Row row, List<String> species) {
    Map<String, Double> fish = new TreeMap<>();
    for (String name : species) {
      Cell cell = row.get(heading(name));
      if (cell.isMissing()) {
        found.oddity("Blank counts, read as not counted", cell.where());
      } else if (Math.abs(cell.decimal()) > SpeciesHistory.MOST_FISH) {
        throw cell.refuse("this is too many fish for one day");
      } else {
        fish.put(name, cell.decimal());
      }
    }
    return fish;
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
              long changed =
                  dates.stream()
                      .filter(
                          date ->
                              merged.containsKey(date)
                                  && !Objects.equals(merged.get(date), days.get(date)))
                      .count();
              if (changed > 0) {
                summary.replaces(
                    "This overwrites %s of the species history of %d."
                        .formatted(Words.count(changed, "stored day"), year));
              }
              dates.forEach(date -> merged.put(date, days.get(date)));
              summary.count(
                  "Years of species history",
                  edit.put(SpeciesHistory.KIND, site.id(), new SpeciesHistory(year, merged)));
            });
    days.forEach(
        (date, fish) -> fish.forEach((species, n) -> summary.fish(Words.name(species), date, n)));
    new FileNames(fileName, site, null, null).check(edit, summary);
    summary.fact("The file holds " + Words.count(days.size(), "day") + ".");
    MixCounts.differences(
            edit,
            site,
            days.keySet().stream()
                .map(site::seasonOf)
                .collect(Collectors.toCollection(TreeSet::new)))
        .ifPresent(summary::fact);
    summary.include(found);
  }
}

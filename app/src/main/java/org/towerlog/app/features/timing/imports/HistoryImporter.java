package org.towerlog.app.features.timing.imports;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.NotMeant;
import org.towerlog.app.platform.imports.Question;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Cell;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.store.Records;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.kit.FormField;

/** Daily history among the kinds of file. */
public final class HistoryImporter {
  public static final Importer KIND =
      new Importer(
          "daily-history",
          "Daily estimates of earlier years",
          "Daily estimates in earlier years, which the outlook and the flood model learn from. Either a row for each day with the years side by side, or a list with the columns Date, Estimate and perhaps Method.",
          site ->
              List.of(
                  Importer.choice("species", "Species", site.species()),
                  FormField.of(
                      FormField.Type.NUMBER, "year", "Year", "Only if the dates have none")),
          upload -> Importer.Fit.POSSIBLE.when(fits(upload)),
          HistoryImporter::read,
          false);

  private static final int TITLE_ROWS = 6;

  private HistoryImporter() {}

  /** A site remembers its answers about a table for the species that it was read as. */
  private static boolean fits(Upload upload) {
    return upload.site().species().stream()
        .anyMatch(
            species -> upload.with(upload.hints().about(species)).anySheet(HistoryImporter::fits));
  }

  /** A table of totals from a start to an end has dates and estimates too. */
  private static boolean fits(Sheet sheet, Site site) {
    return HistorySheet.fits(sheet, site)
        && sheet.find(Heading.of("Start date"), Heading.of("End date")).isEmpty();
  }

  private static Import read(Upload upload) {
    Site site = upload.site();
    InputFile file = upload.file();
    List<HistoryImport> each =
        species(upload, file).stream()
            .map(
                species ->
                    HistoryImport.read(
                        upload.workspace(),
                        site,
                        species,
                        file,
                        upload.hints(),
                        upload.form().optionalWhole("year")))
            .toList();
    return (edit, summary) -> {
      if (!upload.form().has(Upload.MEANT)
          && each.stream().allMatch(history -> isCountedHere(edit, history))) {
        throw new NotMeant("it holds the results of a season whose counts are here");
      }
      each.forEach(history -> history.store(edit, summary));
    };
  }

  /** A folder of counts often holds the estimates that were made from them, too. */
  private static boolean isCountedHere(Records records, HistoryImport history) {
    Site site = history.site();
    return history.sheet().years(history.species()).stream()
        .allMatch(
            past ->
                !records
                    .dates(
                        Count.KIND,
                        site.id(),
                        site.firstDay(past.year()),
                        site.lastDay(past.year()))
                    .isEmpty());
  }

  /**
   * The species that the user gave; or those that its cells, its tabs, its name or its title say.
   */
  private static List<String> species(Upload upload, InputFile file) {
    Site site = upload.site();
    String given = upload.form().optional("species");
    if (given != null) {
      return List.of(given);
    }
    List<Sheet> sheets = file.sheets(upload.hints());
    List<String> inCells =
        sheets.stream()
            .flatMap(sheet -> HistorySheet.speciesIn(sheet, site).stream())
            .distinct()
            .toList();
    if (!inCells.isEmpty()) {
      return inCells;
    }
    List<String> tabs =
        sheets.stream()
            .flatMap(sheet -> Clues.in(sheet.tab()).species(site).stream())
            .filter(site.species()::contains)
            .distinct()
            .toList();
    if (tabs.size() > 1) {
      return tabs;
    }
    List<String> named = Clues.in(file.name()).species(site);
    if (named.isEmpty()) {
      named =
          Clues.in(sheets.stream().map(HistoryImporter::title).collect(Collectors.joining(" ")))
              .species(site);
    }
    if (named.isEmpty()) {
      named = upload.first().nearest(clues -> clues.species(site));
    }
    if (named.size() == 1
        && !site.species().containsAll(named)
        && !upload.form().has(Upload.MEANT)) {
      throw new NotMeant(
          "it is named for " + named.get(0) + ", which " + site.name() + " does not count");
    }
    if (named.size() == 1 || site.species().size() == 1) {
      return named.size() == 1 ? named : site.species();
    }
    throw new Question(
        file.name() + " does not say which species it holds. Give the species (--species S).",
        "species",
        "Which species does it hold?",
        site.species());
  }

  private static String title(Sheet sheet) {
    return Stream.concat(
            Stream.of(sheet.tab()),
            sheet.rows().stream()
                .limit(TITLE_ROWS)
                .takeWhile(row -> row.cells().stream().noneMatch(Cell::isDate))
                .flatMap(row -> row.cells().stream())
                .map(Cell::text))
        .collect(Collectors.joining(" "));
  }
}

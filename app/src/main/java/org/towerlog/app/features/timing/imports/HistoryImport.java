package org.towerlog.app.features.timing.imports;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towerlog.app.platform.imports.FileNames;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Summary;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Edit;
import org.towerlog.store.site.Site;
import org.towerlog.store.timing.DailyHistory;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.FormField;

/** Stores a sheet's years. Each replaces the imported year that stands; other years stay. */
public record HistoryImport(Site site, String species, String file, HistorySheet sheet)
    implements Import {
  public static final Importer ON_THE_PAGE =
      new Importer(
          "daily-history",
          "Daily history",
          "Daily estimates of one species in earlier years, which the outlook and the flood model"
              + " learn from. Either a row for each day with the years side by side, or a list with"
              + " the columns Date, Estimate and Method.",
          site ->
              List.of(
                  FormField.of(FormField.Type.FILE, "file", "The sheet", ""),
                  FormField.choice("species", "Species", site.species())),
          upload ->
              read(
                  upload.workspace(),
                  upload.site(),
                  upload.form().text("species"),
                  upload.file("file"),
                  upload.hints()));

  static HistoryImport read(
      Workspace workspace, Site site, String written, InputFile file, Hints hints) {
    String species = site.requireSpecies(written);
    return new HistoryImport(
        site,
        species,
        file.name(),
        HistorySheet.read(file, hints, site, species, workspace.today(site)));
  }

  @Override
  public void store(Edit edit, Summary summary) {
    new FileNames(file, site, species, null).check(edit, summary);
    List<DailyHistory> years = sheet.years(species);
    years.forEach(
        year -> summary.count("Years of history", edit.put(DailyHistory.KIND, site.id(), year)));
    Map<DailyHistory.Source, Long> days =
        years.stream()
            .flatMap(year -> year.days().values().stream())
            .collect(Collectors.groupingBy(DailyHistory.PastDay::source, Collectors.counting()));
    summary.fact(
        "%s, %d to %d: %s tower, %s sonar and %s undocumented days, and %s interpolated days that no model learns from."
            .formatted(
                Words.name(species),
                years.get(0).year(),
                years.get(years.size() - 1).year(),
                Words.fish(days.getOrDefault(DailyHistory.Source.TOWER, 0L)),
                Words.fish(days.getOrDefault(DailyHistory.Source.SONAR, 0L)),
                Words.fish(days.getOrDefault(DailyHistory.Source.UNDOCUMENTED, 0L)),
                Words.fish(days.getOrDefault(DailyHistory.Source.INTERPOLATED, 0L))));
    sheet.tellOddities(summary);
  }
}

package org.towerlog.app.features.sonar.imports;

import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.features.sonar.files.LengthUnit;
import org.towerlog.app.features.sonar.files.SonarFiles;
import org.towerlog.app.platform.imports.Clues;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.Heading;
import org.towerlog.app.platform.tables.Headings;
import org.towerlog.app.platform.web.Values;
import org.towerlog.store.site.Site;
import org.towerlog.ui.kit.FormField;

/** The sonar's kinds of file. */
public final class SonarImporters {
  public static final List<Importer> ALL =
      List.of(
          new Importer(
              "sonar",
              "Sonar",
              "Text exports from ARISFish, DIDSON or Echotastic, a compiled table, or a log with a row for each fish.",
              SonarImporters::fields,
              upload ->
                  Importer.Fit.CERTAIN.when(
                      SonarFiles.isExport(upload.file(), upload.hints())
                          || upload.anySheet((sheet, site) -> SonarFiles.listsFish(sheet))),
              SonarImporters::recordings,
              true),
          new Importer(
              "species-history",
              "Species mix of earlier years",
              "Earlier years' raw tower counts, a row a day: day, year, and a column for each species. They show the sonar which species to expect on each date.",
              site -> List.of(),
              SonarImporters::speciesHistoryFit,
              upload -> new SpeciesHistoryImport(upload.site(), upload.file(), upload.hints()),
              false));

  private SonarImporters() {}

  private static List<FormField> fields(Site site) {
    return List.of(
        site.stations().isEmpty()
            ? FormField.of(FormField.Type.TEXT, "station", "Station", "")
            : Importer.choice("station", "Station", site.stations()),
        matchField(),
        FormField.of(
            FormField.Type.NUMBER,
            "minutes",
            "Minutes in a recording",
            "Where its file does not say"),
        Importer.choice("unit", "Lengths are in", List.of("m", "cm", "mm")),
        FormField.of(
            FormField.Type.CHECKBOX,
            "replace",
            "Also replace recordings that were typed, reviewed later or deleted",
            ""));
  }

  public static FormField matchField() {
    return FormField.of(
        FormField.Type.TEXT,
        "match",
        "Only files whose name or folder contains",
        "For files of several stations");
  }

  private static Import recordings(Upload upload) {
    Values form = upload.form();
    String station = form.optional("station");
    LengthUnit unit =
        form.has("unit") && !form.text("unit").equals("the usual unit")
            ? form.choice("unit", LengthUnit.CM)
            : null;
    SonarFiles reader =
        new SonarFiles(
            station == null ? Stations.UNNAMED : SonarLog.station(upload.site(), station),
            upload.hints(),
            unit,
            form.optionalDecimal("minutes"));
    SonarImport all =
        new SonarImport(upload.site(), reader, form.optional("match"), form.has("replace"));
    upload.sent().forEach(file -> all.add(file.path(), file.above(), file.opener()));
    all.ask();
    return station == null ? all.byStation(upload.workspace().store(), form) : all;
  }

  /**
   * Daily figures by species may as well be estimates. They are taken for raw counts in the
   * agency's layout, with a column of years, or when the name says so; otherwise the user is asked.
   */
  private static Importer.Fit speciesHistoryFit(Upload upload) {
    if (!upload.anySheet(SpeciesHistoryImport::fits)
        || !upload.site().protocol().asksClarity()
        || upload.anySheet(
            (sheet, site) ->
                sheet
                    .find(
                        Heading.of(
                            "Hour",
                            "Hr",
                            "Time",
                            "Start",
                            "Start time",
                            "Count hour",
                            "Date time",
                            "Timestamp"))
                    .isPresent())) {
      return Importer.Fit.NO;
    }
    Clues name = Clues.in(upload.first().names().get(0));
    boolean raw =
        Stream.of("raw", "species", "mix").anyMatch(name::says)
            || (Stream.of("estimate", "passage", "escapement").noneMatch(name::says)
                && upload.anySheet(
                    (sheet, site) -> sheet.find(Headings.DAY, Headings.YEAR).isPresent()));
    return raw ? Importer.Fit.LIKELY : Importer.Fit.POSSIBLE;
  }
}

package org.towerlog.app.features.counts.imports;

import java.util.List;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.ui.kit.FormField;

/** The kinds of file that hold counts. */
public final class CountImporters {
  private static final FormField YEAR =
      FormField.of(FormField.Type.NUMBER, "year", "Year", "Only if the dates have none");
  private static final FormField MINUTES =
      FormField.of(
          FormField.Type.NUMBER, "minutes", "Minutes in a count", "Only if not the usual period");
  private static final FormField COLUMNS =
      FormField.of(
          FormField.Type.TEXT,
          "column",
          "Columns of fish",
          "Only if their headings are not species: LBank=sockeye:left, RBank=sockeye:right");
  private static final FormField REPLACE =
      FormField.of(
          FormField.Type.CHECKBOX, "replace", "Also replace counts that someone typed", "");

  public static final List<Importer> ALL =
      List.of(
          new Importer(
              "tower-sheets",
              "Tower sheets",
              "Sheets headed Day, Shift, Period 1 to 8: one for the clarity and one for each species, as files or as the tabs of a workbook.",
              site -> List.of(YEAR, REPLACE),
              upload ->
                  Importer.Fit.CERTAIN.when(
                      upload.anySheet((sheet, site) -> ShiftSheet.fits(sheet))),
              upload -> SheetPairing.read(upload, () -> target(upload)),
              true),
          new Importer(
              "counts",
              "Hourly counts",
              "One row an hour, with the date, the hour, perhaps the clarity, and a column for each species or bank. Towerlog's own export is such a file.",
              site ->
                  List.of(
                      YEAR,
                      Importer.choice("species", "Species, if no column says", site.species()),
                      MINUTES,
                      COLUMNS,
                      REPLACE),
              upload -> Importer.Fit.LIKELY.when(upload.anySheet(HourlySheet::fits)),
              CountImporters::hourly,
              false));

  private CountImporters() {}

  private static Import hourly(Upload upload) {
    String columns = upload.form().optional("column");
    return HourlySheet.read(
        target(upload),
        upload.file(),
        upload.hints(),
        new HourlySheet.Given(
            upload.form().optionalWhole("year"),
            columns == null ? List.of() : List.of(columns.split("\\s*,\\s*")),
            upload.form().optional("species"),
            upload.form().optionalDecimal("minutes")));
  }

  private static CountImport target(Upload upload) {
    return new CountImport(upload.workspace(), upload.site(), upload.form().has("replace"));
  }
}

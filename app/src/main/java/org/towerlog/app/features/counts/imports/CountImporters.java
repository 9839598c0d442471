package org.towerlog.app.features.counts.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;
import org.towerlog.ui.kit.FormField;

/** The count files on the import page. */
public final class CountImporters {
  private static final FormField REPLACE =
      FormField.of(
          FormField.Type.CHECKBOX, "replace", "Also replace counts that someone typed", "");

  public static final List<Importer> ALL =
      List.of(
          new Importer(
              "tower-sheets",
              "Tower sheets",
              "Sheets headed Day, Shift, Period 1 to 8. Give the whole workbook, or one file for the clarity and one for each species.",
              CountImporters::sheetFields,
              CountImporters::sheets),
          new Importer(
              "counts",
              "Hourly counts",
              "One row an hour, with the date, the hour, perhaps the clarity, and a column for each species or bank. Towerlog's own export is such a file.",
              site ->
                  List.of(
                      FormField.of(FormField.Type.FILE, "file", "File", ""),
                      FormField.of(
                          FormField.Type.NUMBER, "year", "Year", "Only if the dates have none"),
                      FormField.of(
                          FormField.Type.TEXT,
                          "column",
                          "Columns of fish",
                          "Only if their headings are not species: LBank=sockeye:left, RBank=sockeye:right"),
                      REPLACE),
              CountImporters::hourly));

  private CountImporters() {}

  private static List<FormField> sheetFields(Site site) {
    List<FormField> fields = new ArrayList<>();
    fields.add(FormField.of(FormField.Type.NUMBER, "year", "Year", "The sheets' days have none"));
    fields.add(
        FormField.of(
            FormField.Type.FILE,
            "clarity",
            "Clarity sheet, or the whole workbook",
            "A workbook needs a tab named for each species, and one for clarity"));
    site.species()
        .forEach(
            s ->
                fields.add(
                    FormField.of(
                        FormField.Type.FILE, "counts-" + s, Words.name(s) + " sheet", "")));
    fields.add(REPLACE);
    return fields;
  }

  private static Import sheets(Upload upload) {
    TowerSheets sheets =
        new TowerSheets(target(upload), upload.form().whole("year"), upload.hints());
    InputFile clarity = upload.file("clarity");
    Map<String, InputFile> counts = new TreeMap<>();
    upload
        .site()
        .species()
        .forEach(s -> upload.files("counts-" + s).forEach(file -> counts.put(s, file)));
    if (counts.isEmpty() && clarity.isWorkbook()) {
      sheets.workbook(clarity);
    } else {
      sheets.clarity(clarity);
      counts.forEach(sheets::counts);
    }
    return sheets.join();
  }

  private static Import hourly(Upload upload) {
    String columns = upload.form().optional("column");
    return HourlySheet.read(
        target(upload),
        upload.file("file"),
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

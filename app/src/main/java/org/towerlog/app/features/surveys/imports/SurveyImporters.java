package org.towerlog.app.features.surveys.imports;

import java.util.List;
import java.util.stream.Stream;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.imports.Upload;
import org.towerlog.ui.kit.FormField;

/** The surveys' kinds of file. */
public final class SurveyImporters {
  private SurveyImporters() {}

  public static List<Importer> all() {
    return List.of(
        new Importer(
            "carcasses",
            "Carcasses",
            "A row a fish, with Sex, Length, and Year or Date; perhaps Species, River, Age, Card and Position.",
            site ->
                fields(
                    FormField.choice("lengths", "Unit of length", List.of("auto", "mm", "cm")),
                    FormField.choice(
                        "overlap", "If the year has other fish", List.of("ask", "replace", "add"))),
            upload -> Importer.Fit.CERTAIN.when(upload.anySheet(CarcassImport::fits)),
            SurveyImporters::carcasses,
            false),
        new Importer(
            "ages",
            "Ages",
            "A row a scale, with Card, Position and Age (1.3, or x if it is unreadable).",
            site -> fields(),
            upload -> Importer.Fit.LIKELY.when(upload.anySheet(AgeImport::fits)),
            u -> new AgeImport(u.workspace(), u.file(), u.hints(), FileDefaults.of(u)),
            false),
        new Importer(
            "annual-estimates",
            "Annual estimates",
            "A row a year, with Year and Estimate; perhaps SE, Method and Minimum (yes or no).",
            site -> fields(),
            upload -> Importer.Fit.POSSIBLE.when(upload.anySheet(AnnualImport::fits)),
            u -> new AnnualImport(u.workspace(), u.file(), u.hints(), FileDefaults.of(u)),
            false));
  }

  private static Import carcasses(Upload upload) {
    return new CarcassImport(
        upload.workspace(),
        upload.file(),
        upload.hints(),
        FileDefaults.of(upload),
        upload.form().choice("lengths", CarcassRows.Unit.AUTO),
        upload.form().choice("overlap", CarcassMerge.Overlap.ASK));
  }

  private static List<FormField> fields(FormField... more) {
    String unlessInFile = "Only if the file does not say.";
    return Stream.concat(
            Stream.of(
                FormField.of(FormField.Type.NUMBER, "year", "Year", unlessInFile),
                FormField.of(FormField.Type.TEXT, "species", "Species", unlessInFile),
                FormField.of(
                    FormField.Type.TEXT,
                    "river",
                    "River",
                    "Only if the file has another name for it.")),
            Stream.of(more))
        .toList();
  }
}

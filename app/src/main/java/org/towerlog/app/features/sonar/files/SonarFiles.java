package org.towerlog.app.features.sonar.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.store.Refused;

/**
 * Reads any of the four layouts, telling them apart by their content.
 *
 * @param unit the unit of the lengths, or null to go by the layout
 */
public record SonarFiles(String station, Hints hints, @Nullable LengthUnit unit) {
  private static final int HEADER_CHARACTERS = 20_000;

  /** Whether a file in a folder is worth opening. The sonar's own huge files are not. */
  public static boolean worthReading(String name) {
    return name.matches("(?is)[^.~].*\\.(txt|csv|tsv|xlsx)");
  }

  /** The file's recordings. A refusal names the file. */
  public List<Found> read(InputFile file) {
    String content = file.isWorkbook() ? null : file.text(hints);
    if (content != null && content.isBlank()) {
      throw new Refused(file.name() + " is empty, which is not a count of zero. Export it again.");
    }
    ExportText top =
        new ExportText(
            content == null
                ? ""
                : content.substring(0, Math.min(content.length(), HEADER_CHARACTERS)));
    ExportName name = ExportName.of(file.name());
    if (content == null || !(MarkingExport.fits(top) || EchotasticExport.fits(top))) {
      return table(file, name);
    }
    ExportText text = new ExportText(content);
    try {
      return EchotasticExport.fits(text)
          ? List.of(new EchotasticExport(name, text).read(station, unit))
          : new MarkingExport(name, text).read(station, unit == null ? LengthUnit.CM : unit);
    } catch (Refused e) {
      throw new Refused(file.name() + ": " + e.getMessage());
    }
  }

  private List<Found> table(InputFile file, ExportName name) {
    if (name.name().matches("(?is)(FCe?_.*|.*\\.(aris|ddf))\\.txt")) {
      throw new Refused(
          file.name()
              + " has no \"Total Fish\" or \"Total Number Of Marks\" line, so it is not a sonar export.");
    }
    return new CompiledTable(file, hints, unit).read(station);
  }
}

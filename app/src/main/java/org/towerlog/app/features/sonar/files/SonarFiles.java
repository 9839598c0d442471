package org.towerlog.app.features.sonar.files;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.tables.Sheet;
import org.towerlog.store.Refused;
import org.towerlog.store.sonar.SonarRecording;

/**
 * Reads any of the layouts, telling them apart by their content.
 *
 * @param unit the unit of the lengths, or null to go by the layout
 * @param minutes how long a recording ran whose file does not say, or null if the user has not said
 */
public record SonarFiles(
    String station, Hints hints, @Nullable LengthUnit unit, @Nullable Double minutes) {
  private static final int HEADER_CHARACTERS = 20_000;
  private static final Pattern NAME_OF_AN_EXPORT =
      Pattern.compile("(?is)(FCe?_.*|.*\\.(aris|ddf))\\.txt");

  public SonarFiles {
    if (minutes != null && !(minutes >= 1 && 60 * minutes <= SonarRecording.LONGEST_SECONDS)) {
      throw new Refused("minutes", "must be from 1 to 1,440.");
    }
  }

  public SonarFiles(String station, Hints hints, @Nullable LengthUnit unit) {
    this(station, hints, unit, null);
  }

  /** Whether the file is a sonar program's text export, or is named as one. */
  public static boolean isExport(InputFile file, Hints hints) {
    return NAME_OF_AN_EXPORT.matcher(file.name()).matches()
        || (file.isText() && isExport(file.text(hints)));
  }

  private static boolean isExport(String content) {
    ExportText top =
        new ExportText(content.substring(0, Math.min(content.length(), HEADER_CHARACTERS)));
    return MarkingExport.fits(top) || EchotasticExport.fits(top);
  }

  /** Whether the sheet is a table with a row for each fish. */
  public static boolean listsFish(Sheet sheet) {
    return CompiledTable.fits(sheet) || HandLog.listsFish(sheet);
  }

  /** The file's recordings. A refusal names the file. */
  public List<Found> read(InputFile file) {
    String content = file.isText() ? file.text(hints) : null;
    if (content != null && content.isBlank()) {
      throw new Refused(file.name() + " is empty, which is not a count of zero. Export it again.");
    }
    if (content == null || !isExport(content)) {
      return table(file);
    }
    ExportName name = ExportName.of(file.name());
    ExportText text = new ExportText(content);
    try {
      return EchotasticExport.fits(text)
          ? List.of(new EchotasticExport(name, text).read(station, unit))
          : new MarkingExport(name, text)
              .read(station, unit == null ? LengthUnit.CM : unit, seconds());
    } catch (Refused e) {
      throw new Refused(file.name() + ": " + e.getMessage());
    }
  }

  private List<Found> table(InputFile file) {
    if (NAME_OF_AN_EXPORT.matcher(file.name()).matches()) {
      throw new Refused(
          file.name()
              + " has no \"Total Fish\" or \"Total Number Of Marks\" line, so it is not a sonar export.");
    }
    List<Sheet> sheets = file.sheets(hints);
    boolean compiled =
        sheets.stream().anyMatch(CompiledTable::fits)
            || (sheets.stream().noneMatch(HandLog::fits)
                && sheets.stream().anyMatch(CompiledTable::namesFiles));
    return !compiled
        ? new HandLog(file, hints, unit, seconds()).read(station)
        : new CompiledTable(file, hints, unit, seconds()).read(station);
  }

  private @Nullable Integer seconds() {
    return minutes == null ? null : (int) Math.round(60 * minutes);
  }
}

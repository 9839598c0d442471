package org.towerlog.app.features.surveys.imports;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An import of one file whose rows may name their own river, year and species. */
abstract class SurveyImportCommand extends ImportCommand {
  @Parameters(paramLabel = "FILE", description = "The table.")
  private Path file;

  @Option(
      names = "--site",
      paramLabel = "ID",
      description = "Import only to this site (default: to every site that the file names).")
  private @Nullable String site;

  @Option(
      names = "--river",
      paramLabel = "NAME",
      description = "What the file calls that site, if it holds several rivers.")
  private @Nullable String river;

  @Option(names = "--year", paramLabel = "Y", description = "The year of rows that give none.")
  private @Nullable Integer year;

  @Option(
      names = "--species",
      paramLabel = "S",
      description = "The species of rows that give none.")
  private @Nullable String species;

  abstract Import read(Workspace workspace, InputFile input, Hints hints, FileDefaults defaults);

  @Override
  protected final Import read(Workspace workspace, Hints given) {
    if (river != null && site == null) {
      throw new Refused("--river needs --site, to say where that river's rows go.");
    }
    FileDefaults defaults =
        new FileDefaults(site == null ? null : workspace.site(site), river, year, species);
    return read(workspace, InputFile.read(file), given, defaults);
  }

  @Override
  protected final List<Path> files() {
    return List.of(file);
  }
}

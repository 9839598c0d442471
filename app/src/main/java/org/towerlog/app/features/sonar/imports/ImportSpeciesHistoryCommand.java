package org.towerlog.app.features.sonar.imports;

import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code import species-history}. */
@Command(
    description = "Import earlier years' raw daily counts by species, for the sonar's species mix.")
public final class ImportSpeciesHistoryCommand extends ImportCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A row a day: day, year, and a column for each species.")
  private Path file;

  @Mixin private SiteOption site;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return new SpeciesHistoryImport(site.site(workspace), InputFile.read(file), given);
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

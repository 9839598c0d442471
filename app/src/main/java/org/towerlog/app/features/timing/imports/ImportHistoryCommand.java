package org.towerlog.app.features.timing.imports;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Read earlier years' daily estimates, for the outlook and for long gaps.")
public final class ImportHistoryCommand extends ImportCommand {
  @Parameters(paramLabel = "FILE", description = "The years side by side, or a list of dates.")
  private Path file;

  @Mixin private SiteOption site;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  @Option(names = "--year", paramLabel = "Y", description = "The year, for dates that have none.")
  private @Nullable Integer year;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return HistoryImport.read(
        workspace, site.site(workspace), species, InputFile.read(file), given, year);
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

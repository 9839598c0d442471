package org.towerlog.app.timing;

import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.cli.SiteOption;
import org.towerlog.app.imports.Import;
import org.towerlog.app.imports.ImportCommand;
import org.towerlog.app.tables.Hints;
import org.towerlog.app.tables.InputFile;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Read earlier years' daily estimates, for the outlook and for long gaps.")
final class ImportHistoryCommand extends ImportCommand {
  @Parameters(paramLabel = "FILE", description = "The years side by side, or a list of dates.")
  private Path file;

  @Mixin private SiteOption site;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return HistoryImport.read(
        workspace, site.site(workspace), species, InputFile.read(file), given);
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

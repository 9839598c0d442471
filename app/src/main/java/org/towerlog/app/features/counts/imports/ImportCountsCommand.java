package org.towerlog.app.features.counts.imports;

import java.nio.file.Path;
import java.util.ArrayList;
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

@Command(description = "Import a sheet with a row for each count.")
public final class ImportCountsCommand extends ImportCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A table with columns for the date, the hour and the fish.")
  private Path file;

  @Mixin private SiteOption site;

  @Option(
      names = "--year",
      paramLabel = "Y",
      description = "The year, for dates that have none. Rows of other years are left out.")
  private @Nullable Integer year;

  @Option(
      names = "--column",
      paramLabel = "HEADING=SPECIES[:SECTION][:up|down]",
      description =
          "A column of fish whose heading does not say so, such as LBank=sockeye:left. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--species",
      paramLabel = "S",
      description = "The species of fish whose column and row name none.")
  private @Nullable String species;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "The length of counts that give none (default: the site's period).")
  private @Nullable Double minutes;

  @Option(names = "--replace", description = "Also replace counts that someone typed.")
  private boolean replace;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    return HourlySheet.read(
        new CountImport(workspace, site.site(workspace), replace),
        InputFile.read(file),
        given,
        new HourlySheet.Given(year, columns, species, minutes));
  }

  @Override
  protected List<Path> files() {
    return List.of(file);
  }
}

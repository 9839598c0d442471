package org.towerlog.app.features.counts.imports;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.imports.Import;
import org.towerlog.app.platform.imports.ImportCommand;
import org.towerlog.app.platform.tables.Hints;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Import a season's tower sheets (Day, Shift, Period 1 to 8).")
public final class ImportTowerSheetsCommand extends ImportCommand {
  @Mixin private YearOptions season;

  @Option(names = "--clarity", paramLabel = "FILE", description = "The sheet of water clarity.")
  private @Nullable Path clarity;

  @Option(
      names = "--counts",
      paramLabel = "SPECIES=FILE",
      description = "The sheet of one species. May be repeated.")
  private Map<String, Path> counts = new LinkedHashMap<>();

  @Option(
      names = "--workbook",
      paramLabel = "FILE",
      description =
          "In place of those: an xlsx with a tab named for each species, and one for clarity.")
  private @Nullable Path workbook;

  @Option(names = "--replace", description = "Also replace counts that someone typed.")
  private boolean replace;

  @Override
  protected Import read(Workspace workspace, Hints given) {
    TowerSheets sheets =
        new TowerSheets(
            new CountImport(workspace, season.site(workspace), replace), season.year(), given);
    if (workbook != null) {
      sheets.workbook(InputFile.read(workbook));
    } else {
      sheets.clarity(InputFile.read(Require.present("--clarity (or --workbook)", clarity)));
    }
    counts.forEach((species, file) -> sheets.counts(species, InputFile.read(file)));
    return sheets.join();
  }

  @Override
  protected List<Path> files() {
    return Stream.concat(
            Stream.of(workbook, clarity).filter(Objects::nonNull), counts.values().stream())
        .toList();
  }
}

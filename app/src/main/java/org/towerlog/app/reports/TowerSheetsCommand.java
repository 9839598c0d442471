package org.towerlog.app.reports;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.cli.YearOptions;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the agency's tower sheets (Day, Shift, Period 1 to 8).")
final class TowerSheetsCommand extends ExportCommand {
  @Mixin private YearOptions season;

  @Option(names = "--from", paramLabel = "DATE", description = "Add empty rows back to this day.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "Add empty rows up to this day.")
  private @Nullable LocalDate to;

  @Override
  Export export(Workspace workspace) {
    return TowerSheetExport.of(
        new SiteYear(workspace, season.site(workspace), season.year()), from, to);
  }
}

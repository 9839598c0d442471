package org.towerlog.app.features.reports.commands;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.reports.Export;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.reports.exports.TowerSheetExport;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the agency's tower sheets (Day, Shift, Period 1 to 8).")
public final class TowerSheetsCommand extends ExportCommand {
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

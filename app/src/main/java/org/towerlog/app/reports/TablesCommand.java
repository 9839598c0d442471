package org.towerlog.app.reports;

import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Write the report's tables as CSV files, with a data dictionary.")
final class TablesCommand extends ExportCommand {
  @Mixin private ReportOptions season;

  @Override
  Export export(Workspace workspace) {
    return Export.tables(season.report(workspace));
  }
}

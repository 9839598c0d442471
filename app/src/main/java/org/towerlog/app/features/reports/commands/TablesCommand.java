package org.towerlog.app.features.reports.commands;

import org.towerlog.app.features.reports.Export;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Write the report's tables as CSV files, with a data dictionary.")
public final class TablesCommand extends ExportCommand {
  @Mixin private ReportOptions season;

  @Override
  Export export(Workspace workspace) {
    return Export.tables(season.report(workspace));
  }
}

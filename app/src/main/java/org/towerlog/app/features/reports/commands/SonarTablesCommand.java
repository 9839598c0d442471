package org.towerlog.app.features.reports.commands;

import java.io.IOException;
import org.towerlog.app.features.reports.Export;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.reports.exports.SonarTableExport;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Write the agency's compiled sonar table, a file for each station.")
public final class SonarTablesCommand extends ExportCommand {
  @Mixin private YearOptions season;

  @Override
  Export export(Workspace workspace) throws IOException {
    return SonarTableExport.of(new SiteYear(workspace, season.site(workspace), season.year()));
  }
}

package org.towerlog.app.reports;

import java.io.IOException;
import org.towerlog.app.cli.YearOptions;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Write the agency's compiled sonar table, a file for each station.")
final class SonarTablesCommand extends ExportCommand {
  @Mixin private YearOptions season;

  @Override
  Export export(Workspace workspace) throws IOException {
    return SonarTableExport.of(new SiteYear(workspace, season.site(workspace), season.year()));
  }
}

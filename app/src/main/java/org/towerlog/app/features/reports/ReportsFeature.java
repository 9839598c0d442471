package org.towerlog.app.features.reports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.reports.commands.ReportCommand;
import org.towerlog.app.features.reports.commands.SonarTablesCommand;
import org.towerlog.app.features.reports.commands.TablesCommand;
import org.towerlog.app.features.reports.commands.TowerSheetsCommand;
import org.towerlog.app.features.reports.commands.WorkbookCommand;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.site.Site;

/** The season's report and the exports. */
public final class ReportsFeature implements Feature {
  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("report", ReportCommand.class),
        new Subcommand("export workbook", WorkbookCommand.class),
        new Subcommand("export tables", TablesCommand.class),
        new Subcommand("export tower-sheets", TowerSheetsCommand.class),
        new Subcommand("export sonar", SonarTablesCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    routes.get("/sites/{site}/reports", ReportPages::show);
    routes.get("/sites/{site}/reports/{file}", ReportPages::file);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return Place.Section.RUN.page(5, "Reports", site, "reports");
  }
}

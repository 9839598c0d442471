package org.towerlog.app.features.counts;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.imports.CountImporters;
import org.towerlog.app.features.counts.imports.ImportCountsCommand;
import org.towerlog.app.features.counts.imports.ImportTowerSheetsCommand;
import org.towerlog.app.features.counts.pages.ConditionsPages;
import org.towerlog.app.features.counts.pages.CorrectionPages;
import org.towerlog.app.features.counts.pages.Handover;
import org.towerlog.app.features.counts.pages.PaperPages;
import org.towerlog.app.features.counts.pages.TowerScreen;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.imports.Importer;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Kind;
import org.towerlog.store.site.Site;
import org.towerlog.store.tower.Conditions;
import org.towerlog.store.tower.Count;
import org.towerlog.store.tower.CountTimes;
import org.towerlog.store.tower.HandoverNote;

/** Tower counts: the tower screen, paper entry, corrections, routes and files. */
public final class CountsFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(Count.KIND, CountTimes.KIND, Conditions.KIND, HandoverNote.KIND);
  }

  @Override
  public List<Kind<?>> evidence() {
    return List.of(Count.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("import tower-sheets", ImportTowerSheetsCommand.class),
        new Subcommand("import counts", ImportCountsCommand.class),
        new Subcommand("export counts", ExportCountsCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    CountsApi.addTo(routes);
    TowerScreen.addTo(routes);
    PaperPages.addTo(routes);
    CorrectionPages.addTo(routes);
    ConditionsPages.addTo(routes);
    routes.get(
        "/sites/{site}/season/counts.csv",
        r -> r.downloadCsv("counts", CountsReport.of(r.workspace(), r.site(), r.year())));
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.workspace().role() == Workspace.Role.OFFICE
        ? Place.Section.TODAY.page(9, "", site, "count")
        : Place.Section.COUNT.page(1, "Count", site, "count");
  }

  @Override
  public List<Finding> findings(Workspace workspace, Site site, int year) {
    return Stream.concat(
            Handover.findings(workspace, site, year).stream(),
            LateStarts.of(workspace.store(), site, year).stream())
        .toList();
  }

  @Override
  public List<Importer> importers() {
    return CountImporters.ALL;
  }
}

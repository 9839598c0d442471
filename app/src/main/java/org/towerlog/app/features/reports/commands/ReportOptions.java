package org.towerlog.app.features.reports.commands;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The site, year and species that a report covers. */
final class ReportOptions {
  @Mixin private YearOptions season;

  @Option(
      names = "--species",
      split = ",",
      paramLabel = "S",
      description = "Only these species (default: all).")
  private List<String> species = new ArrayList<>();

  SiteYear report(Workspace workspace) {
    Site site = season.site(workspace);
    List<String> chosen =
        species.isEmpty()
            ? site.species()
            : species.stream().map(site::requireSpecies).distinct().toList();
    return new SiteYear(workspace, site, season.year(), chosen).requireRecords();
  }
}

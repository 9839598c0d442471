package org.towerlog.app.features.surveys.commands;

import org.towerlog.app.features.surveys.LongSeries;
import org.towerlog.app.features.surveys.SurveyReports;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the site's long series: each year's escapement, method and goal status.")
public final class EscapementsCommand extends StoreCommand {
  @Mixin private SiteOption site;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    Site at = site.site(workspace);
    String fish = at.requireSpecies(species);
    format.print(SurveyReports.years(LongSeries.escapements(workspace, at, fish)), terminal());
  }
}

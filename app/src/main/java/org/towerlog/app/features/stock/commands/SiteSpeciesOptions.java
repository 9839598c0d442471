package org.towerlog.app.features.stock.commands;

import org.towerlog.app.features.stock.inputs.SiteRecords;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The site and species whose stock records a command changes. */
final class SiteSpeciesOptions {
  @Mixin private SiteOption site;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  SiteRecords records(Workspace workspace) {
    Site found = site.site(workspace);
    return new SiteRecords(found, found.requireSpecies(species));
  }
}

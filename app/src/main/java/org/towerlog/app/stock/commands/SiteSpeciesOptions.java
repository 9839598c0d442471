package org.towerlog.app.stock.commands;

import org.towerlog.app.cli.SiteOption;
import org.towerlog.app.stock.inputs.SiteRecords;
import org.towerlog.app.workspace.Workspace;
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

package org.towerlog.app.platform.cli;

import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The site, year and species that a command is about. */
public final class SeasonOptions {
  @Mixin private YearOptions year;

  @Option(names = "--species", required = true, paramLabel = "S", description = "The species.")
  private String species;

  public SeasonKey key(Workspace workspace) {
    Site site = year.site(workspace);
    return new SeasonKey(site, year.year(), site.requireSpecies(species));
  }
}

package org.towerlog.app.platform.cli;

import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The site and year that a command is about. */
public final class YearOptions {
  @Mixin private SiteOption site;

  @Option(names = "--year", required = true, paramLabel = "Y", description = "The season's year.")
  private int year;

  public Site site(Workspace workspace) {
    return site.site(workspace).in(year());
  }

  public int year() {
    Require.between("--year", year, 1900, 2200);
    return year;
  }
}

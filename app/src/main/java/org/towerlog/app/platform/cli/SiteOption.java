package org.towerlog.app.platform.cli;

import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Option;

/** The site that a command is about. */
public final class SiteOption {
  @Option(names = "--site", required = true, paramLabel = "ID", description = "The site.")
  private String id;

  public Site site(Workspace workspace) {
    return workspace.site(id);
  }
}

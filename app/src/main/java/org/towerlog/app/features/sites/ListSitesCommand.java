package org.towerlog.app.features.sites;

import org.towerlog.app.escapement.ProtocolWords;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "List the sites in the data folder.")
final class ListSitesCommand extends StoreCommand {
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    Report sites =
        Report.rows(workspace.sites())
            .field("site", Site::id)
            .field("name", Site::name)
            .field("zone", Site::zone)
            .field("species", Site::species)
            .field("years", site -> Years.counted(workspace, site))
            .field("protocol", site -> ProtocolWords.summary(site.protocol()))
            .field("sister", Site::sister)
            .build();
    format.print(sites, terminal());
  }
}

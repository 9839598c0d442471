package org.towerlog.app.features.sync;

import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.sync.Confirmations.Standing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Show when the office last confirmed each site, and how much it lacks.")
final class SyncStatusCommand extends StoreCommand {
  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    OfficeLink link = OfficeLink.of(workspace);
    SyncStatus status = link.status();
    format.print(
        Report.rows(status.sites())
            .field("site", Standing::site)
            .field("confirmed_at", Standing::confirmedAt)
            .field("lacking", Standing::lacking)
            .field("conflicts", site -> workspace.store().conflicts(site.site()).size())
            .field("last_sync_failed", site -> status.problem() != null)
            .field("office", site -> link.url().orElse(null))
            .build(),
        terminal());
    if (status.problem() != null) {
      terminal().err().println("The last sync failed. " + status.problem());
    } else if (status.isOverdue(workspace.clock().instant())) {
      terminal().err().println(status.sentence(workspace.clock().instant()));
    }
  }
}

package org.towerlog.app.features.changes.commands;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import org.towerlog.app.features.changes.RetiredSites;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.ChangeSet;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code changes}. */
@Command(description = "List a site's imports, moves, merges and undos, newest first.")
public final class ChangesCommand extends StoreCommand {
  @Option(names = "--site", required = true, paramLabel = "ID", description = "The site.")
  private String id;

  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    Site site = RetiredSites.evenIfRetired(workspace, id);
    Report changes =
        Report.rows(new ChangeLog(workspace.store()).at(id))
            .field("id", ChangeSet::id)
            .field(
                "when",
                change ->
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        change.madeAt().truncatedTo(ChronoUnit.SECONDS).atZone(site.zone())))
            .field("who", ChangeSet::author)
            .field("what", change -> change.name().what())
            .field("records", ChangeSet::records)
            .field("undone_by", ChangeSet::undoneBy)
            .build();
    format.print(changes, terminal());
  }
}

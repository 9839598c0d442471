package org.towerlog.app.server.upkeep;

import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.store.backup.Audit;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Verify the database, every revision's hash, and each record's current state.")
final class CheckCommand extends FolderCommand {
  @Mixin private FormatOption format;

  @Override
  protected void run(DataFolder folder) {
    Audit audit = DatabaseCheck.run(folder);
    if (format.format() == FormatOption.Format.TABLE) {
      terminal().out().println(DatabaseCheck.sentence(audit));
    } else {
      Report report =
          Report.object(audit)
              .field("revisions", Audit::revisions)
              .field("records", Audit::records)
              .field("incomplete", Audit::incomplete)
              .build();
      format.print(report, terminal());
    }
    if (audit.incomplete() > 0) {
      terminal()
          .err()
          .printf(
              "Part of the history of %s has not arrived; the next sync should bring it.%n",
              Words.count(audit.incomplete(), "record"));
    }
  }
}

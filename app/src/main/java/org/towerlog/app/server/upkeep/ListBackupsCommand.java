package org.towerlog.app.server.upkeep;

import java.util.ArrayList;
import java.util.List;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "List the backups, and the databases that restores have set aside.")
final class ListBackupsCommand extends FolderCommand {
  @Mixin private FormatOption format;

  @Override
  protected void run(DataFolder folder) {
    BackupFolders folders = new BackupFolders(folder);
    List<Backup> all = new ArrayList<>(folders.all());
    all.addAll(Shelf.setAside(folders.first().folder()).newestFirst());
    Report report =
        Report.rows(all)
            .field("made_at", Backup::madeAt)
            .field("bytes", Backup::bytes)
            .field("file", Backup::path)
            .build();
    format.print(report, terminal());
  }
}

package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.backup.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Make a verified backup now. A server also makes them by itself.")
final class BackupCommand extends FolderCommand {
  @Option(
      names = "--second-folder",
      paramLabel = "DIR|off",
      description = "Also keep copies in this folder, such as a USB drive. Remembered.")
  private @Nullable String second;

  @Override
  protected void run(DataFolder folder) throws IOException {
    new BackupFolders(folder).requireSqlite();
    if (!Files.exists(folder.database().path())) {
      throw new Refused("There is no database to back up in " + folder.path() + ".");
    }
    try (Workspace workspace = open(folder, Workspace.Role.CAMP)) {
      Backups backups = Backups.of(workspace);
      if (second != null) {
        backups.useSecond(
            second.equals("off") ? null : Path.of(second).toAbsolutePath().toString());
      }
      terminal().out().println(backups.now().path());
      Optional<String> problem = backups.problem();
      if (problem.isPresent()) {
        throw new Refused(problem.get());
      }
      backups
          .folders()
          .second()
          .flatMap(Shelf::newest)
          .ifPresent(copy -> terminal().out().println(copy.path()));
    }
  }
}

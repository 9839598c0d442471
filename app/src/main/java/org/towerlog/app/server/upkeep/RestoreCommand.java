package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.store.Refused;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Bring back a backup. The server must be stopped.",
      "The present database is set aside and never deleted, so a restore can be undone."
    })
final class RestoreCommand extends FolderCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A backup, or a folder of them (default: the newest that is sound).")
  private @Nullable Path source;

  @Option(names = "--keep-newer", description = "Keep the changes that the backup lacks as well.")
  private boolean keepNewer;

  @Option(names = "--undo", description = "Undo the last restore, keeping what was entered since.")
  private boolean undo;

  @Spec private CommandLine.Model.CommandSpec spec;

  @Override
  protected void run(DataFolder folder) throws IOException {
    if (undo && (source != null || keepNewer)) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "--undo takes neither a FILE nor --keep-newer.");
    }
    new BackupFolders(folder).requireSqlite();
    Optional<FolderLock> lock = Running.exclude(folder);
    if (lock.isEmpty()) {
      throw new Refused(
          "Towerlog is running%s. Stop it, and then restore."
              .formatted(Running.address(folder).map(address -> " at " + address).orElse("")));
    }
    try (FolderLock held = lock.get()) {
      Restorer restorer =
          new Restorer(
              folder,
              terminal().clock(),
              terminal().out()::println,
              terminal().err()::println,
              "'towerlog restore --undo'");
      if (undo) {
        restorer.undo();
      } else {
        restorer.restore(source, keepNewer);
      }
    }
  }
}

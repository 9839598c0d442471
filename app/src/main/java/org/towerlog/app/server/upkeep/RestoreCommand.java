package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.store.Refused;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Copy;
import org.towerlog.store.backup.Restore;
import org.towerlog.store.backup.Restored;
import org.towerlog.store.backup.Shelf;
import org.towerlog.ui.Words;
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
    BackupFolders folders = new BackupFolders(folder);
    folders.requireSqlite();
    Optional<FolderLock> lock = Running.exclude(folder);
    if (lock.isEmpty()) {
      throw new Refused(
          "Towerlog is running%s. Stop it, and then restore."
              .formatted(Running.address(folder).map(address -> " at " + address).orElse("")));
    }
    try (FolderLock held = lock.get()) {
      Restore restore =
          new Restore(folder.database(), folders.first().folder(), terminal().clock());
      if (undo) {
        tell("The last restore is undone.", restore.undo(), folder.database().path());
      } else {
        restore(restore, folders);
      }
    }
  }

  private void restore(Restore restore, BackupFolders folders) throws IOException {
    Optional<Path> backup =
        source == null
            ? newestSound(folders.all())
            : Optional.of(Files.isDirectory(source) ? newestIn(source) : source);
    Path present = folders.data().database().path();
    if (backup.isPresent()) {
      tell("Restored " + backup.get() + ".", restore.from(backup.get(), keepNewer), present);
    } else if (Files.exists(present) && new Copy(present).damage().isPresent()) {
      tell("There is no sound backup, so a new database was made.", restore.salvage(), present);
      terminal().err().println("Set the link to the office, and any PIN, again.");
    } else {
      throw new Refused("There is no sound backup in " + folders.first().folder() + ".");
    }
  }

  private Path newestIn(Path folder) {
    return newestSound(Shelf.backups(folder).newestFirst())
        .orElseThrow(() -> new Refused("There is no sound backup in " + folder + "."));
  }

  /** Of the first folder's newest and the second's, it takes the later. */
  private Optional<Path> newestSound(List<Backup> backups) {
    Map<Path, Backup> byFolder = new LinkedHashMap<>();
    for (Backup backup : backups) {
      Path folder = backup.path().getParent();
      if (!byFolder.containsKey(folder)) {
        backup
            .copy()
            .damage()
            .ifPresentOrElse(
                damage -> terminal().err().println("Passing over " + backup.path() + ". " + damage),
                () -> byFolder.put(folder, backup));
      }
    }
    return byFolder.values().stream().max(Comparator.comparing(Backup::madeAt)).map(Backup::path);
  }

  private void tell(String opening, Restored done, Path database) {
    PrintWriter out = terminal().out();
    out.printf("%s It holds %s.%n", opening, Words.count(done.audit().records(), "record"));
    if (done.setAside() != null) {
      out.printf(
          "The %s database is kept as %s.%n",
          done.wasDamaged() ? "damaged" : "replaced", done.setAside());
    }
    if (done.carried() > 0) {
      out.printf("Brought along from it: %s.%n", Words.count(done.carried(), "change"));
    }
    if (done.wasDamaged()) {
      terminal()
          .err()
          .println(
              "What could not be read is missing. Sync, and compare the last days with paper.");
    } else if (done.leftBehind() > 0) {
      terminal()
          .err()
          .printf(
              "Left behind in it: %s. 'towerlog restore --undo' brings that back.%n",
              Words.count(done.leftBehind(), "change"));
    }
    OfficeAccess.warnings(done, database).forEach(terminal().err()::println);
  }
}

package org.towerlog.app.server.office;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.towerlog.app.features.sync.OfficeLink;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import picocli.CommandLine.Mixin;

/** A command that works on an office's folder, and does not serve it. */
abstract class OfficeCommand extends FolderCommand {
  @Mixin private DatabaseOption database;

  protected abstract void run(Office office) throws IOException;

  @Override
  protected final void run(DataFolder folder) throws IOException {
    if (refusesLaptop()) {
      requireNoLaptop(folder);
    }
    database.apply(folder, terminal());
    try (Workspace workspace = open(folder, Workspace.Role.OFFICE)) {
      Office office = new Office(workspace);
      boolean wasOffice = office.folder().isMarked();
      run(office);
      if (!wasOffice && office.folder().isMarked()) {
        terminal()
            .err()
            .println(
                "The folder "
                    + folder.path()
                    + " is now an office. If it is a camp laptop's, run 'towerlog office init --undo' on it.");
      }
    }
  }

  /** True of a command that makes its folder an office, which leaving off --data must not do. */
  protected boolean refusesLaptop() {
    return false;
  }

  private void requireNoLaptop(DataFolder folder) throws IOException {
    if (Databases.isPostgres(folder) || !Files.exists(folder.database().path())) {
      return;
    }
    try (Workspace workspace = open(folder, Workspace.Role.OFFICE)) {
      Optional<String> url = OfficeLink.of(workspace).url();
      if (url.isPresent() && !new Office(workspace).folder().isMarked()) {
        throw new Refused(
            "The folder %s is a laptop's: it syncs to %s. Name the office's folder with --data."
                    .formatted(folder.path(), url.get())
                + " To make this one an office all the same, run 'towerlog office init --force'.");
      }
    }
  }
}

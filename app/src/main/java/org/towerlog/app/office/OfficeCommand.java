package org.towerlog.app.office;

import java.io.IOException;
import org.towerlog.app.cli.FolderCommand;
import org.towerlog.app.workspace.DataFolder;
import org.towerlog.app.workspace.Workspace;
import picocli.CommandLine.Mixin;

/** A command that works on an office's folder, and does not serve it. */
abstract class OfficeCommand extends FolderCommand {
  @Mixin private DatabaseOption database;

  protected abstract void run(Office office) throws IOException;

  @Override
  protected final void run(DataFolder folder) throws IOException {
    database.apply(folder, terminal());
    try (Workspace workspace = open(folder, Workspace.Role.OFFICE)) {
      run(new Office(workspace));
    }
  }
}

package org.towerlog.app.cli;

import java.io.IOException;
import org.towerlog.app.workspace.DataFolder;
import org.towerlog.app.workspace.Workspace;

/** A command that works on the records. It can run while a server uses the same folder. */
public abstract class StoreCommand extends FolderCommand {
  protected abstract void run(Workspace workspace) throws IOException;

  @Override
  protected final void run(DataFolder folder) throws IOException {
    try (Workspace workspace = open(folder, Workspace.Role.CAMP)) {
      run(workspace);
    }
  }
}

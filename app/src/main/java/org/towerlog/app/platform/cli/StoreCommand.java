package org.towerlog.app.platform.cli;

import java.io.IOException;
import java.nio.file.Files;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command that works on the records. It can run while a server uses the same folder. */
public abstract class StoreCommand extends FolderCommand {
  @Spec private CommandSpec spec;

  protected abstract void run(Workspace workspace) throws IOException;

  @Override
  protected final void run(DataFolder folder) throws IOException {
    // A mistyped --data must not leave an empty store behind.
    OptionSpec site = spec.findOption("--site");
    if (site != null && site.required() && Files.notExists(folder.path())) {
      throw new Refused(
          "There is no site '%s', because the data folder %s does not exist. Check its name, or add the site with 'towerlog site add'."
              .formatted(site.<String>getValue(), folder.path()));
    }
    try (Workspace workspace = open(folder, Workspace.Role.CAMP)) {
      run(workspace);
    }
  }
}

package org.towerlog.app.server.office;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.server.upkeep.Running;
import org.towerlog.store.Refused;
import org.towerlog.ui.Words;
import picocli.CommandLine.Option;

/** Moves an office's folder to PostgreSQL, or to another address of it. */
final class DatabaseOption {
  @Option(
      names = "--database",
      order = 999,
      paramLabel = "JDBC_URL",
      description = "Keep the office in this PostgreSQL database. The data folder remembers it.")
  private @Nullable String url;

  boolean isGiven() {
    return url != null;
  }

  /** A server that is running would go on writing to the old database, so there must be none. */
  void apply(DataFolder folder, Terminal terminal) throws IOException {
    if (url == null || Databases.uses(folder, url)) {
      return;
    }
    Optional<Running> claim = Running.claim(folder, address -> {});
    if (claim.isPresent()) {
      try (Running alone = claim.get()) {
        long copied = Databases.usePostgres(alone.folder(), url);
        if (copied > 0) {
          terminal.err().println("Copied " + Words.count(copied, "change") + " to PostgreSQL.");
        }
      }
    } else if (!Databases.uses(folder, url)) {
      throw new Refused(
          "Stop the server that uses " + folder.path() + " before changing its database.");
    }
  }
}

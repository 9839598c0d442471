package org.towerlog.app.platform.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that takes {@code --data}. Most extend {@link StoreCommand}, which also opens it. */
@Command(sortOptions = false, sortSynopsis = false, usageHelpAutoWidth = false)
public abstract class FolderCommand implements Callable<Integer> {
  @Option(
      names = "--data",
      order = 1000,
      paramLabel = "DIR",
      description = "The data folder (default: TOWERLOG_DATA, or your usual per-user folder).")
  private @Nullable Path data;

  @Option(
      names = {"-h", "--help"},
      order = 1001,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private @Nullable Terminal terminal;
  private List<Feature> features = List.of();

  /** Does the work. To refuse, throw {@code Refused}: its message is shown, and the status is 1. */
  protected abstract void run(DataFolder folder) throws IOException;

  @Override
  public final Integer call() throws IOException {
    run(data == null ? DataFolder.usual() : new DataFolder(data));
    return 0;
  }

  protected final Terminal terminal() {
    return Objects.requireNonNull(terminal);
  }

  protected final Workspace open(DataFolder folder, Workspace.Role role) {
    return new Workspace(folder, terminal().clock(), role, features);
  }

  final void attach(Terminal surroundings, List<Feature> all) {
    terminal = surroundings;
    features = all;
  }
}

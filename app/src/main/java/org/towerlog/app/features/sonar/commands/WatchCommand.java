package org.towerlog.app.features.sonar.commands;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.sonar.imports.Watch;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Have the server import a station's exports from a folder as they appear.")
final class WatchCommand extends StoreCommand {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "The folder. Without it, list the folders being watched.")
  private @Nullable String folder;

  @Mixin private SiteOption siteOption;

  @Option(
      names = "--station",
      paramLabel = "NAME",
      description = "The station that makes the recordings.")
  private @Nullable String station;

  @Option(
      names = "--match",
      paramLabel = "TEXT",
      description = "Take only recordings with this in their path below the folder.")
  private @Nullable String match;

  @Option(names = "--stop", description = "Stop watching the station's folder.")
  private boolean stop;

  @Override
  protected void run(Workspace workspace) {
    Site site = siteOption.site(workspace);
    if (stop) {
      Watch.stop(
          workspace.store(), site, Require.present("--station", station).toLowerCase(Locale.ROOT));
    } else if (folder != null) {
      Watch.start(workspace.store(), site, Require.present("--station", station), folder, match);
    }
    List<Watch> watches = Watch.at(workspace.store(), site);
    watches.forEach(watch -> terminal().out().println(watch.words()));
    if (watches.isEmpty()) {
      terminal().out().println("No folder is being watched.");
    }
  }
}

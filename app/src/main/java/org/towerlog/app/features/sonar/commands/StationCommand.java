package org.towerlog.app.features.sonar.commands;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Change;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.Make;
import org.towerlog.store.sonar.SonarStation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Say how a station was set up in a season. This replaces what was said before.")
final class StationCommand extends StoreCommand {
  @Parameters(paramLabel = "NAME", description = "The station.")
  private String name;

  @Mixin private YearOptions season;
  @Mixin private AuthorOptions author;

  @Option(names = "--bank", paramLabel = "TEXT", description = "Which bank it stands on.")
  private @Nullable String bank;

  @Option(
      names = "--type",
      paramLabel = "aris|didson",
      description = "The type of sonar (default: as its files show).")
  private @Nullable Make make;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "Its first active day (default: the season's start).")
  private @Nullable LocalDate from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "Its last active day (default: the season's end).")
  private @Nullable LocalDate to;

  @Option(names = "--unused", description = "It stayed out of the water all season.")
  private boolean unused;

  @Override
  protected void run(Workspace workspace) {
    Site site = season.site(workspace);
    SonarStation station =
        SonarLog.of(workspace, site, season.year())
            .checked(
                new SonarStation(
                    season.year(), name.toLowerCase(Locale.ROOT), bank, make, from, to, unused));
    Change change =
        workspace
            .store()
            .edit(author.author(), edit -> edit.put(SonarStation.KIND, site.id(), station));
    terminal().out().println(change == Change.UNCHANGED ? "Nothing changed." : "Saved.");
  }
}

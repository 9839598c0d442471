package org.towerlog.app.features.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Change;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Add a counting site.")
final class AddSiteCommand extends StoreCommand {
  @Parameters(paramLabel = "ID", description = "A short name in lower case, such as salcha.")
  private String id;

  @Option(names = "--name", required = true, paramLabel = "NAME", description = "The full name.")
  private String name;

  @Option(
      names = "--species",
      required = true,
      split = ",",
      paramLabel = "S",
      description = "The species counted, such as chinook,chum.")
  private List<String> species;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The time zone (default: America/Anchorage).")
  private String zone = "America/Anchorage";

  @Mixin private ProtocolOptions protocol;

  @Option(
      names = "--stations",
      split = ",",
      paramLabel = "NAME",
      description = "Sonar stations, such as gravel,tower.")
  private List<String> stations = new ArrayList<>();

  @Option(
      names = "--sister",
      paramLabel = "ID",
      description = "A site whose run rises and falls with this one's.")
  private @Nullable String sister;

  @Option(
      names = "--season-start",
      paramLabel = "MM-DD",
      description = "For a run that crosses the new year: the day that its year starts.")
  private @Nullable String seasonStart;

  @Mixin private AuthorOptions author;

  @Override
  protected void run(Workspace workspace) {
    Map<String, Goal> ranges = new TreeMap<>();
    protocol
        .goals(Timeline.START)
        .forEach(goal -> ranges.compute(goal.species(), (fish, none) -> goal.goal()));
    Site site =
        new Site(
            id,
            name,
            SiteText.zone(zone),
            species.stream().map(SiteText::lower).toList(),
            ranges,
            protocol.ofNewSite(),
            SiteText.names(stations),
            sister,
            SiteText.seasonStart(seasonStart));
    Change change = NewSite.add(workspace, site, List.of(), author.author());
    terminal()
        .out()
        .println(
            change == Change.ADDED ? "Added " + id + "." : "Site " + id + " is already there.");
  }
}

package org.towerlog.app.features.sites;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Change;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Protocol;
import org.towerlog.store.site.Site;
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

  @Option(
      names = "--goal",
      paramLabel = "S=LOW-HIGH",
      description = "An escapement goal, such as chinook=3300-6500. May be repeated.")
  private Map<String, String> goals = new LinkedHashMap<>();

  @Option(
      names = "--period",
      paramLabel = "MINUTES",
      description = "The length of each hour's count (default: 20).")
  private int period = Protocol.STANDARD.periodMinutes();

  @Option(names = "--shifts", paramLabel = "N", description = "The shifts in a day (default: 3).")
  private int shifts = Protocol.STANDARD.shifts();

  @Option(
      names = "--sections",
      split = ",",
      paramLabel = "NAME",
      description = "Parts of the river that are counted apart, such as left,right.")
  private List<String> sections = new ArrayList<>();

  @Option(
      names = "--usable-clarity",
      paramLabel = "1-5",
      description = "The worst clarity under which a count is used (default: 3).")
  private int usableClarity = Protocol.STANDARD.usableClarity();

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
    goals.forEach((fish, range) -> ranges.put(lower(fish), SiteText.goal(range)));
    Site site =
        new Site(
            id,
            name,
            SiteText.zone(zone),
            lower(species),
            ranges,
            new Protocol(period, shifts, lower(sections), usableClarity),
            lower(stations),
            sister,
            SiteText.seasonStart(seasonStart));
    Change change = NewSite.add(workspace, site, List.of(), author.author());
    terminal()
        .out()
        .println(
            change == Change.ADDED ? "Added " + id + "." : "Site " + id + " is already there.");
  }

  private static List<String> lower(List<String> names) {
    return names.stream().map(AddSiteCommand::lower).toList();
  }

  private static String lower(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}

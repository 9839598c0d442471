package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Type one day's totals, as for a weir that has no hourly counts.")
final class TypeDayCommand extends StoreCommand {
  @Mixin private SiteOption site;

  @Option(names = "--date", required = true, paramLabel = "DATE", description = "The day.")
  private LocalDate date;

  @Option(
      names = "--fish",
      split = ",",
      paramLabel = "SPECIES=N",
      description = "A species' fish up less its fish down.")
  private Map<String, Integer> fish = new LinkedHashMap<>();

  @Option(
      names = "--remove",
      split = ",",
      paramLabel = "SPECIES",
      description = "Take away a species' total for the day.")
  private List<String> remove = new ArrayList<>();

  @Mixin private AuthorOptions by;

  @Override
  protected void run(Workspace workspace) {
    Site at = site.site(workspace);
    Map<String, OptionalInt> totals = new LinkedHashMap<>();
    remove.forEach(species -> totals.put(at.requireSpecies(species), OptionalInt.empty()));
    fish.forEach((species, total) -> totals.put(at.requireSpecies(species), OptionalInt.of(total)));
    terminal().out().println(TypedDays.store(workspace, by.author(), at, date, totals));
  }
}

package org.towerlog.app.features.sonar.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Change;
import org.towerlog.store.Refused;
import org.towerlog.store.site.Site;
import org.towerlog.store.sonar.SonarPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Save choices for a season's sonar. Those that are not given stay as they are.")
final class SetCommand extends StoreCommand {
  @Mixin private YearOptions season;
  @Mixin private AuthorOptions author;

  @Option(
      names = "--shortest",
      paramLabel = "MM",
      description = "Fish under this length are not counted (at first 450).")
  private @Nullable Integer shortest;

  @Option(
      names = "--species",
      split = ",",
      paramLabel = "S",
      description = "The two species to split the fish between.")
  private @Nullable List<String> species;

  @Option(
      names = "--exclude",
      split = ",",
      arity = "0..1",
      paramLabel = "Y",
      description = "Years to leave out of the species mix; with no value, none.")
  private @Nullable List<Integer> excluded;

  @Option(
      names = "--exact-mix",
      arity = "1",
      paramLabel = "true|false",
      description = "Take the mix from tower counts as exact, so that lengths cannot move it.")
  private @Nullable Boolean exactMix;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "Use these priors in place of the site's own records.")
  private @Nullable Path priorsFile;

  @Option(names = "--own-priors", description = "Go back to priors from the site's own records.")
  private boolean ownPriors;

  @Override
  protected void run(Workspace workspace) {
    Site site = season.site(workspace);
    if (ownPriors && priorsFile != null) {
      throw new Refused("Give --priors or --own-priors, not both.");
    }
    String priors =
        priorsFile == null ? null : SitePriors.checked(site, InputFile.read(priorsFile));
    Change change =
        workspace
            .store()
            .edit(
                author.author(),
                edit -> {
                  SonarPlan old = SonarLog.plan(edit, site, season.year());
                  return edit.put(
                      SonarPlan.KIND,
                      site.id(),
                      new SonarPlan(
                          old.year(),
                          Objects.requireNonNullElse(shortest, old.shortestMm()),
                          species == null
                              ? old.species()
                              : species.stream().map(site::requireSpecies).toList(),
                          Objects.requireNonNullElse(excluded, old.excludedYears()),
                          Objects.requireNonNullElse(exactMix, old.mixKnown()),
                          priors != null || ownPriors ? priors : old.priors()));
                });
    terminal().out().println(change == Change.UNCHANGED ? "Nothing changed." : "Saved.");
  }
}

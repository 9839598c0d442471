package org.towerlog.app.features.sites;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.Timeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Change a site's protocol or goals from a season on.",
      "Earlier seasons stay as they are. If the season already has counts, the command first says what will change, and a new protocol reopens its signed days."
    })
final class SetSiteCommand extends StoreCommand {
  @Parameters(paramLabel = "ID", description = "The site.")
  private String id;

  @Option(
      names = "--from-year",
      paramLabel = "Y",
      description = "The first season that the protocol and goals hold for.")
  private @Nullable Integer fromYear;

  @Mixin private ProtocolOptions protocol;

  @Option(names = "--name", paramLabel = "NAME", description = "The full name, in every season.")
  private @Nullable String name;

  @Option(
      names = "--stations",
      split = ",",
      paramLabel = "NAME",
      description = "Sonar stations, or none, in every season.")
  private @Nullable List<String> stations;

  @Option(
      names = "--sister",
      paramLabel = "ID",
      description = "A site whose run rises and falls with this one's, or none.")
  private @Nullable String sister;

  @Option(names = "--dry-run", description = "Say what would change, and store nothing.")
  private boolean dryRun;

  @Mixin private Consent consent;
  @Mixin private AuthorOptions author;
  @Spec private CommandSpec command;

  @Override
  protected void run(Workspace workspace) {
    if (!protocol.given() && name == null && stations == null && sister == null) {
      throw new ParameterException(
          command.commandLine(),
          "Say what to set, such as --period 10 or --goal chinook=3300-6500.");
    }
    if (protocol.given() && fromYear == null) {
      throw new ParameterException(
          command.commandLine(), "Say from which season this holds, with --from-year.");
    }
    Require.between("--from-year", fromYear, Timeline.START, 2200);
    int year = Objects.requireNonNullElse(fromYear, Timeline.START);
    Site site = workspace.site(id).in(year);
    SiteUpdate update =
        new SiteUpdate(
            site, withDetails(site), year, protocol.applyTo(site.protocol()), protocol.goals(year));
    List<String> effects = update.effects(workspace);
    update.doubtOfSister(workspace).ifPresent(terminal().err()::println);
    if (dryRun) {
      update.inWords().forEach(terminal().out()::println);
      effects.forEach(terminal().out()::println);
      terminal().out().println("Nothing was stored.");
      return;
    }
    consent.require(terminal(), effects);
    update.store(workspace, author.author());
    update.inWords().forEach(terminal().out()::println);
  }

  private Site withDetails(Site site) {
    return new Site(
        site.id(),
        Objects.requireNonNullElse(name, site.name()),
        site.zone(),
        site.species(),
        site.goals(),
        site.protocol(),
        stations == null ? site.stations() : SiteText.names(stations),
        sister == null ? site.sister() : SiteText.none(sister) ? null : SiteText.lower(sister),
        site.seasonStart());
  }
}

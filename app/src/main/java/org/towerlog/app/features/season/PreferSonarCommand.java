package org.towerlog.app.features.season;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.DayChoices;
import org.towerlog.app.platform.cli.AuthorOptions;
import org.towerlog.app.platform.cli.Consent;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Author;
import org.towerlog.store.Require;
import org.towerlog.store.site.Site;
import org.towerlog.store.site.SonarPreference;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Take the sonar's estimate before the tower's, for a range of days or from a clarity on.")
final class PreferSonarCommand extends StoreCommand {
  @Mixin private YearOptions season;

  @Option(names = "--from", paramLabel = "DATE", description = "The first such day.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last such day.")
  private @Nullable LocalDate to;

  @Option(
      names = "--clarity",
      paramLabel = "N",
      description = "Only days on which at least half of the counts had this clarity or worse.")
  private @Nullable Integer clarity;

  @Option(names = "--clear", description = "Remove the season's preferences instead.")
  private boolean clear;

  @Mixin private AuthorOptions by;
  @Mixin private Consent consent;

  @Override
  protected void run(Workspace workspace) {
    Site site = season.site(workspace);
    Author author = by.author();
    if (clear) {
      int removed = SonarPreferences.remove(workspace, author, site, season.year(), any -> true);
      terminal().out().println("Removed " + Words.count(removed, "preference") + ".");
    } else {
      SonarPreference preference =
          new SonarPreference(
              season.year(), from, to, clarity, Require.present("--reason", author.reason()));
      SonarPreferences.check(workspace, site, preference);
      consent.require(
          terminal(),
          List.of(
              "This changes the season's totals. Now: "
                  + String.join(" ", SonarPreferences.outcome(workspace, site, season.year()))));
      SonarPreferences.add(workspace, author, site, preference);
      terminal().out().println(DayChoices.sentence(preference));
    }
    SonarPreferences.outcome(workspace, site, season.year()).forEach(terminal().out()::println);
  }
}

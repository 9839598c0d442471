package org.towerlog.app.features.changes.commands;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.changes.Amendment;
import org.towerlog.app.features.changes.MoveCounts;
import org.towerlog.app.platform.cli.SiteOption;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code move counts}. */
@Command(description = "Move a range of counts by hours, by years, or to another site.")
public final class MoveCountsCommand extends AmendCommand {
  static final class How {
    @Option(names = "--by-hours", paramLabel = "N", description = "Later; earlier if negative.")
    @Nullable Integer hours;

    @Option(names = "--by-years", paramLabel = "N", description = "Later; earlier if negative.")
    @Nullable Integer years;

    @Option(names = "--to-site", paramLabel = "ID", description = "The site that they belong to.")
    @Nullable String site;
  }

  @Mixin private SiteOption siteOption;

  @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first date.")
  private LocalDate from;

  @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last date.")
  private LocalDate to;

  @Option(
      names = "--from-hour",
      paramLabel = "0-23",
      description = "On the first date (default: 0).")
  private int fromHour;

  @Option(names = "--to-hour", paramLabel = "0-23", description = "On the last date (default: 23).")
  private int toHour = 23;

  @ArgGroup(multiplicity = "1")
  private How how = new How();

  @Override
  Amendment amendment(Workspace workspace) {
    Site site = siteOption.site(workspace);
    return new MoveCounts(
        workspace,
        site,
        MoveCounts.hour("from-hour", from, fromHour),
        MoveCounts.hour("to-hour", to, toHour),
        MoveCounts.shift(site, how.hours, how.years, how.site));
  }
}

package org.towerlog.app.features.sonar.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.escapement.sonar.SitePriors;
import org.towerlog.app.escapement.sonar.SonarLog;
import org.towerlog.app.escapement.sonar.Split;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.sampling.Chains;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A report on one season's species split. */
abstract class SplitReportCommand extends StoreCommand {
  @Mixin private YearOptions season;
  @Mixin private FormatOption format;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "Priors as JSON, for this run only. 'sonar priors' prints the layout.")
  private @Nullable Path priorsFile;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the random draws.")
  private long seed = Chains.DEFAULT_SEED;

  abstract Report report(SonarLog log, Split split);

  @Override
  protected final void run(Workspace workspace) {
    SonarLog log = SonarLog.of(workspace, season.site(workspace), season.year());
    Split split = split(workspace, log);
    if (log.recordings().isEmpty()) {
      terminal().err().println(log.site().id() + " has no sonar recordings in " + log.year() + ".");
    }
    log.notes().forEach(terminal().err()::println);
    if (split.fit() != null) {
      terminal().err().println(split.fit().verdict());
    }
    format.print(report(log, split), terminal());
  }

  private Split split(Workspace workspace, SonarLog log) {
    if (priorsFile == null && log.site().species().size() == 1) {
      return Split.usual(workspace, log);
    }
    SitePriors priors =
        priorsFile == null
            ? SitePriors.of(workspace, log, log.plan())
            : SitePriors.fromFile(
                log.site(), priorsFile.toString(), InputFile.read(priorsFile).text());
    priors.warnings().forEach(terminal().err()::println);
    return Split.under(workspace, log, priors.priors(), seed);
  }
}

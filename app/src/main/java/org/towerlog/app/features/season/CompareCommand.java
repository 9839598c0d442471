package org.towerlog.app.features.season;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.SeasonOptions;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Set a season against other years: each one's fish to this date, and its rank.")
final class CompareCommand extends StoreCommand {
  @Mixin private SeasonOptions season;

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "Count to the end of this day (default: the season's last with an estimate).")
  private @Nullable LocalDate asOf;

  @Mixin private FormatOption format;

  @Override
  protected void run(Workspace workspace) {
    CompareReport report = CompareReport.of(workspace, season.key(workspace), asOf);
    if (format.format() == FormatOption.Format.TABLE) {
      format.print(report.years(), terminal());
      terminal().out().println();
      report.sentences().forEach(terminal().out()::println);
    } else {
      format.print(report.full(), terminal());
    }
  }
}

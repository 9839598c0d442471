package org.towerlog.app.features.counts;

import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.cli.YearOptions;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print a season's counts, as CSV that 'import counts' reads back.")
final class ExportCountsCommand extends StoreCommand {
  @Mixin private YearOptions season;

  @Option(
      names = "--format",
      paramLabel = "csv|json|table",
      description = "How to print (default: csv).")
  private FormatOption.Format format = FormatOption.Format.CSV;

  @Override
  protected void run(Workspace workspace) {
    format.print(CountsReport.of(workspace, season.site(workspace), season.year()), terminal());
  }
}

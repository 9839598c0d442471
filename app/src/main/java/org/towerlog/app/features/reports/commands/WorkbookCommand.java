package org.towerlog.app.features.reports.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.reports.SiteYear;
import org.towerlog.app.features.reports.exports.SeasonTables;
import org.towerlog.app.features.reports.exports.XlsxTables;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the report's tables as one xlsx workbook.")
public final class WorkbookCommand extends StoreCommand {
  @Mixin private ReportOptions season;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write (default: SITE-YEAR.xlsx).")
  private @Nullable Path output;

  @Override
  protected void run(Workspace workspace) throws IOException {
    SiteYear report = season.report(workspace);
    Path file = output == null ? Path.of(report.fileName(".xlsx")) : output;
    OutputFile.write(file, XlsxTables.of(SeasonTables.of(report)), terminal());
  }
}

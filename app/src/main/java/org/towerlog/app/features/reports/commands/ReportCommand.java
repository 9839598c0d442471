package org.towerlog.app.features.reports.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.reports.document.ReportDocument;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Write the season's report as one HTML file that prints well.")
public final class ReportCommand extends StoreCommand {
  @Mixin private ReportOptions season;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write (default: standard output).")
  private @Nullable Path output;

  @Override
  protected void run(Workspace workspace) throws IOException {
    String html = ReportDocument.html(season.report(workspace));
    if (output == null) {
      terminal().out().println(html);
    } else {
      OutputFile.write(output, html.getBytes(StandardCharsets.UTF_8), terminal());
    }
  }
}

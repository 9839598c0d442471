package org.towerlog.app.features.sync;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.sync.BundleLabel;
import org.towerlog.ui.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a bundle to carry by hand. At the office, it is the camp's receipt.")
final class ExportBundleCommand extends StoreCommand {
  @Parameters(paramLabel = "FILE", description = "The file to write, such as salcha.towerlog.")
  private Path file;

  @Option(
      names = "--sites",
      split = ",",
      paramLabel = "ID",
      description =
          "The sites (default: all; at the office, those whose bundles await a receipt, if any).")
  private List<String> sites = List.of();

  @Override
  protected void run(Workspace workspace) throws IOException {
    BundleLabel label = new BundleExchange(workspace).export(file, sites);
    terminal()
        .out()
        .printf(
            "Wrote %s of %s to %s (%s).%n",
            label.fromOffice() ? "the office's receipt and records" : "the records",
            String.join(", ", label.sites()),
            file,
            Words.count(Files.size(file), "byte"));
    if (!label.fromOffice()) {
      terminal().err().println("They count as confirmed once you import the office's receipt.");
      if (OfficeLink.of(workspace).url().isEmpty()) {
        terminal()
            .err()
            .println(
                "If this folder is the office, run 'towerlog office init' on it and export again: this bundle is not a receipt.");
      }
    }
  }
}

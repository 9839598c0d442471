package org.towerlog.app.features.stock.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.stock.inputs.Example;
import org.towerlog.app.features.stock.inputs.StockTable;
import org.towerlog.app.platform.cli.FolderCommand;
import org.towerlog.app.platform.cli.FormatOption;
import org.towerlog.app.platform.output.Report;
import org.towerlog.app.platform.tables.InputFile;
import org.towerlog.app.platform.workspace.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List the worked examples with their sources, or write their tables out.")
final class ExamplesCommand extends FolderCommand {
  @Option(
      names = "--write",
      paramLabel = "DIR",
      description = "Write the tables to this folder, as patterns for your own.")
  private @Nullable Path target;

  @Mixin private FormatOption format;

  @Override
  protected void run(DataFolder folder) throws IOException {
    if (target != null) {
      write(target);
    }
    format.print(
        Report.rows(List.of(Example.values()))
            .field("example", Example::id)
            .field("stock", Example::title)
            .field(
                "tables", example -> example.files().keySet().stream().map(StockTable::id).toList())
            .field("source", Example::citation)
            .build(),
        terminal());
  }

  /**
   * A file that is there already is left alone, as someone may have put their own figures in it.
   */
  private void write(Path into) throws IOException {
    Files.createDirectories(into);
    for (Example example : Example.values()) {
      for (InputFile file : example.files().values()) {
        Path path = into.resolve(file.name());
        if (Files.exists(path)) {
          terminal().err().println(path + " is there already, and was left as it is.");
        } else {
          Files.copy(file.open(), path);
        }
      }
    }
  }
}

package org.towerlog.app.features.reports.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.towerlog.app.features.reports.Export;
import org.towerlog.app.platform.cli.StoreCommand;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import picocli.CommandLine.Option;

/** A command that writes several files into a folder. */
abstract class ExportCommand extends StoreCommand {
  @Option(
      names = {"-o", "--output"},
      order = 800,
      required = true,
      paramLabel = "DIR",
      description = "The folder to write into.")
  private Path output;

  @Option(
      names = "--replace",
      order = 801,
      description = "Write over files that hold something else.")
  private boolean replace;

  abstract Export export(Workspace workspace) throws IOException;

  @Override
  protected final void run(Workspace workspace) throws IOException {
    if (Files.exists(output) && !Files.isDirectory(output)) {
      throw new Refused(output + " is a file. Give a folder, as there are several files to write.");
    }
    Export export = export(workspace);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    export
        .files()
        .forEach(
            (name, text) -> files.put(output.resolve(name), text.getBytes(StandardCharsets.UTF_8)));
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      // The agency's file names are also those of the crew's originals.
      if (!replace
          && Files.exists(file.getKey())
          && !Arrays.equals(Files.readAllBytes(file.getKey()), file.getValue())) {
        throw new Refused(
            file.getKey() + " is there already. Choose another folder, or add --replace.");
      }
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      OutputFile.write(file.getKey(), file.getValue(), terminal());
    }
    export.warnings().forEach(terminal().err()::println);
  }
}

package org.towerlog.app.features.reports.commands;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.towerlog.app.platform.cli.Terminal;
import org.towerlog.store.Refused;

/** Writes a file whole or not at all. */
final class OutputFile {
  private OutputFile() {}

  static void write(Path file, byte[] content, Terminal terminal) throws IOException {
    if (Files.isDirectory(file)) {
      throw new Refused(file + " is a folder. Give the name of a file.");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device is written to, never replaced.
      Files.write(file, content);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Files.createDirectories(target.getParent());
    Path draft =
        target.resolveSibling(target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      Files.write(draft, content);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Its own message would name the draft, which the user has never heard of.
      throw new Refused(
          e.getOtherFile() != null
              ? file + " cannot be replaced. If it is open in Excel or another program, close it."
              : "%s cannot be written: %s."
                  .formatted(
                      file, Objects.requireNonNullElse(e.getReason(), "its folder is read-only")));
    } finally {
      Files.deleteIfExists(draft);
    }
    terminal.out().println(file);
  }
}

package org.towerlog.app.platform.imports;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.towerlog.store.Refused;
import org.towerlog.ui.Words;

/** Finds the tables and text files under a folder. */
public final class Folders {
  private static final int DEEPEST = 12;
  private static final int MOST_FILES = 100_000;

  /**
   * A file worth reading.
   *
   * @param below its path from the folder
   */
  public record Entry(Path file, String below, long bytes, Instant modified) {}

  private Folders() {}

  /** Whether a file in a folder is worth opening. A sonar's own huge files are not. */
  private static boolean worthReading(String name) {
    return name.matches("(?is)[^.~].*\\.(txt|csv|tsv|xls[xm]?|ods|json)");
  }

  /**
   * The files, oldest first. A path that is a file is taken whatever its name.
   *
   * @param unreadable told of each folder or file that cannot be opened
   */
  public static List<Entry> list(Path root, Consumer<Path> unreadable) throws IOException {
    if (!Files.exists(root)) {
      throw new Refused("There is no file or folder " + root + ".");
    }
    if (!Files.isDirectory(root)) {
      return List.of(
          new Entry(
              root,
              String.valueOf(root.getFileName()),
              Files.size(root),
              Files.getLastModifiedTime(root).toInstant()));
    }
    List<Entry> entries = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        DEEPEST,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
            if (about.isRegularFile() && worthReading(String.valueOf(file.getFileName()))) {
              entries.add(
                  new Entry(
                      file,
                      root.relativize(file).toString(),
                      about.size(),
                      about.lastModifiedTime().toInstant()));
            }
            if (entries.size() > MOST_FILES) {
              throw new Refused(
                  root
                      + " holds more than "
                      + Words.fish(MOST_FILES)
                      + " text files. Choose a folder inside it.");
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            if (!(e instanceof FileSystemLoopException)) {
              unreadable.accept(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    entries.sort(Comparator.comparing(Entry::modified).thenComparing(Entry::below));
    return entries;
  }

  /** The folder whose path a file's own continues. */
  public static String chosen(Path root) {
    Path whole = root.toAbsolutePath().normalize();
    return String.valueOf(Files.isDirectory(whole) ? whole : whole.getParent());
  }
}

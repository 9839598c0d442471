package org.towerlog.app.server.upkeep;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.store.Refused;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Shelf;

/**
 * Where a data folder's backups go: its own {@code backups}, and perhaps a second folder on another
 * drive. The choice is kept in a file, as it is needed most when the database cannot be read.
 */
record BackupFolders(DataFolder data) {
  private static final String SECOND = "second-backup-folder.txt";

  Shelf first() {
    return Shelf.backups(data.resolve("backups"));
  }

  Optional<Shelf> second() {
    try {
      return Files.exists(data.resolve(SECOND))
          ? Optional.of(Shelf.backups(Path.of(Files.readString(data.resolve(SECOND)).strip())))
          : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first folder's backups, newest first, and then the second's. */
  List<Backup> all() {
    return Stream.concat(Stream.of(first()), second().stream())
        .flatMap(shelf -> shelf.newestFirst().stream())
        .toList();
  }

  /**
   * The backups of a database that the present one has taken the place of. One that was deleted or
   * emptied is made anew by the next command, and would otherwise pass for a new installation.
   */
  List<Backup> ofALostDatabase() {
    return all().stream().filter(backup -> backup.copy().isLostFrom(data.database())).toList();
  }

  /**
   * Makes a folder for this device inside the given one. So laptops can share a drive, and the
   * empty mount point of a drive that is unplugged is never taken for the drive.
   */
  void chooseSecond(String typed, String device) throws IOException {
    Path parent = existingFolder(typed);
    if (parent.toRealPath().startsWith(data.path().toRealPath())) {
      throw new Refused(parent + " is inside the data folder. Choose one on another drive.");
    }
    String name = "towerlog-backups-" + device;
    Path folder = parent.endsWith(name) ? parent : parent.resolve(name);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new Refused("Towerlog cannot write to " + parent + ". Is the drive locked or full?");
    }
    Path partial = Files.writeString(data.resolve(SECOND + ".partial"), folder + "\n");
    Files.move(partial, data.resolve(SECOND), StandardCopyOption.ATOMIC_MOVE);
  }

  void forgetSecond() throws IOException {
    Files.deleteIfExists(data.resolve(SECOND));
  }

  private static Path existingFolder(String typed) {
    try {
      Path folder = Path.of(typed);
      if (folder.isAbsolute() && Files.isDirectory(folder)) {
        return folder.normalize();
      }
    } catch (InvalidPathException e) {
      throw new Refused("That is not the name of a folder.");
    }
    throw new Refused(
        "There is no folder " + typed + ". Plug the drive in, and give its full path.");
  }

  /** The drives that may be USB drives, to offer as a second folder. */
  static List<String> drives() {
    String user = System.getProperty("user.name");
    Stream<File> letters = Stream.of(File.listRoots()).skip(1);
    Stream<File> mounted =
        Stream.of("/media/" + user, "/run/media/" + user, "/Volumes")
            .map(parent -> new File(parent).listFiles(File::isDirectory))
            .filter(Objects::nonNull)
            .flatMap(Stream::of);
    return Stream.concat(letters, mounted).map(File::getPath).sorted().toList();
  }

  /** An office on PostgreSQL has no file to copy. */
  void requireSqlite() {
    if (Databases.isPostgres(data)) {
      throw new Refused(
          "This folder's records are in PostgreSQL. Use pg_dump and pg_restore for its backups.");
    }
  }
}

package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Shelf;
import org.towerlog.ui.Words;

/** What can be checked without opening the store, and so also when it is damaged. */
record FolderDoctor(DataFolder folder, Clock clock) {
  private static final long MEGABYTE = 1_000_000;
  private static final long TOO_LITTLE = 50 * MEGABYTE;
  private static final long LITTLE = 1_000 * MEGABYTE;

  Diagnosis disk() throws IOException {
    Path place = folder.path();
    while (!Files.exists(place) && place.getParent() != null) {
      place = place.getParent();
    }
    try {
      Path probe = Files.createTempFile(place, "doctor", ".tmp");
      try {
        Files.write(probe, new byte[4096], StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      return Diagnosis.failed("Nothing can be written to " + place + "; it is full or read-only.");
    }
    long free = place.toFile().getUsableSpace();
    String detail = "%s MB are free for %s.".formatted(Words.fish(free / MEGABYTE), folder.path());
    if (free >= LITTLE) {
      return Diagnosis.ok(detail);
    }
    return free < TOO_LITTLE
        ? Diagnosis.failed(detail + " Make room now.")
        : Diagnosis.warning(detail + " Make room soon.");
  }

  Diagnosis database() {
    return Files.exists(folder.path())
        ? Diagnosis.ok(DatabaseCheck.sentence(DatabaseCheck.run(folder)))
        : Diagnosis.warning("There is no data folder yet; the first start makes it.");
  }

  Diagnosis backups() {
    if (Databases.isPostgres(folder)) {
      return Diagnosis.warning("Towerlog does not back up PostgreSQL; see that pg_dump runs.");
    }
    return newest(new BackupFolders(folder).first());
  }

  Diagnosis secondFolder() {
    Optional<Shelf> second = new BackupFolders(folder).second();
    if (second.isEmpty()) {
      return Diagnosis.warning("None is set, so the backups share a disk with the database.");
    }
    return Files.isDirectory(second.get().folder())
        ? newest(second.get())
        : Diagnosis.warning(second.get().folder() + " is not there. Plug its drive in.");
  }

  private Diagnosis newest(Shelf shelf) {
    Optional<Backup> found = shelf.newest();
    if (found.isEmpty()) {
      return Diagnosis.warning("There is none in " + shelf.folder() + ". Run 'towerlog backup'.");
    }
    Backup newest = found.get();
    Optional<String> damage = newest.copy().damage();
    if (damage.isPresent()) {
      return Diagnosis.failed(newest.path() + ": " + damage.get() + " Run 'towerlog backup'.");
    }
    String detail =
        "The newest in %s is sound, and was made %s."
            .formatted(shelf.folder(), Ago.of(newest.madeAt(), clock.instant()));
    return Duration.between(newest.madeAt(), clock.instant()).abs().toDays() < 2
        ? Diagnosis.ok(detail)
        : Diagnosis.warning(detail + " Run 'towerlog backup'.");
  }

  Diagnosis server() throws IOException {
    return Diagnosis.ok(
        Running.address(folder).map(address -> "Running at " + address).orElse("Not running."));
  }
}

package org.towerlog.app.platform.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.towerlog.store.Database;
import org.towerlog.sync.office.Postgres;
import org.towerlog.sync.office.Relocation;

/**
 * Finds the database that a data folder uses: its own SQLite file, unless an office has been moved
 * to PostgreSQL. Then the folder holds the URL, so that every command finds the same records.
 */
public final class Databases {
  private static final String URL_FILE = "database.url";

  private Databases() {}

  public static Database open(DataFolder folder) {
    return url(folder).map(url -> new Postgres(url).open()).orElseGet(() -> openSqlite(folder));
  }

  private static Database openSqlite(DataFolder folder) {
    Database database = folder.database().open();
    DeviceName.settle(database, folder);
    return database;
  }

  /** Whether the folder's records are in PostgreSQL, and so not in any file of its own. */
  public static boolean isPostgres(DataFolder folder) {
    return url(folder).isPresent();
  }

  public static boolean uses(DataFolder folder, String url) {
    return url(folder).filter(url::equals).isPresent();
  }

  /**
   * Points the folder at PostgreSQL, once that has answered. The first time, all that its SQLite
   * file holds is copied over, and the file is left as it is.
   *
   * @return how many revisions were copied
   */
  public static long usePostgres(DataFolder folder, String url) throws IOException {

    long copied = 0;
    try (Database postgres = new Postgres(url).open()) {
      if (!isPostgres(folder) && Files.exists(folder.database().path())) {
        try (Database sqlite = folder.database().open()) {
          copied = Relocation.copy(sqlite, postgres);
        }
      }
    }
    // A temporary file is made readable by its owner alone, and the URL may hold a password.
    Path partial =
        Files.createTempFile(Files.createDirectories(folder.path()), URL_FILE, ".partial");
    Files.writeString(partial, url + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(partial, folder.resolve(URL_FILE), StandardCopyOption.ATOMIC_MOVE);
    return copied;
  }

  private static Optional<String> url(DataFolder folder) {
    Path file = folder.resolve(URL_FILE);
    try {
      return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

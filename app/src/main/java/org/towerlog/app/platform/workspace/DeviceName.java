package org.towerlog.app.platform.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.towerlog.store.Database;
import org.towerlog.store.Secrets;
import org.towerlog.store.Sql;
import org.towerlog.store.StoreFailure;

/**
 * Gives a copy of a data folder a name of its own, so that its revisions can be told from the
 * original's. A folder that is renamed, moved on its disk or restored in place keeps its name.
 */
final class DeviceName {
  private static final String HOME = "device.home";

  private DeviceName() {}

  /** A copy that cannot be written to can still be read, and makes no revisions. */
  static void settle(Database database, DataFolder folder) {
    try {
      String here = identity(folder.path());
      if (!database.read(DeviceName::home).equals(Optional.of(here))) {
        database.write(sql -> moveIn(sql, here));
      }
    } catch (IOException | StoreFailure e) {
      Logger.getLogger(DeviceName.class.getName())
          .log(Level.FINE, "The folder keeps the name that it has", e);
    }
  }

  private static int moveIn(Sql sql, String here) {
    if (home(sql).filter(home -> !home.equals(here)).isPresent()) {
      sql.update(
          "UPDATE setting SET value = ? WHERE name = 'device'", Secrets.random().substring(0, 8));
    }
    return sql.update("REPLACE INTO setting (name, value) VALUES (?, ?)", HOME, here);
  }

  private static Optional<String> home(Sql sql) {
    return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), HOME);
  }

  /** What no copy inherits: the folder's inode, or on Windows the time at which it was made. */
  private static String identity(Path folder) throws IOException {
    return folder.getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.getAttribute(folder, "unix:ino").toString()
        : System.getenv("COMPUTERNAME")
            + " "
            + Files.readAttributes(folder, BasicFileAttributes.class).creationTime();
  }
}

package org.towerlog.app.platform.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.List;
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
      List<String> here = marks(folder.path());
      if (!database.read(DeviceName::home).equals(here)) {
        database.write(sql -> moveIn(sql, here));
      }
    } catch (IOException | StoreFailure e) {
      Logger.getLogger(DeviceName.class.getName())
          .log(Level.FINE, "The folder keeps the name that it has", e);
    }
  }

  private static int moveIn(Sql sql, List<String> here) {
    List<String> home = home(sql);
    if (!home.isEmpty() && Collections.disjoint(home, here)) {
      sql.update(
          "UPDATE setting SET value = ? WHERE name = 'device'", Secrets.random().substring(0, 8));
    }
    return sql.update(
        "REPLACE INTO setting (name, value) VALUES (?, ?)", HOME, String.join("\n", here));
  }

  private static List<String> home(Sql sql) {
    return sql.first("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), HOME)
        .map(marks -> marks.lines().toList())
        .orElse(List.of());
  }

  /**
   * What no copy inherits: the folder's inode. Windows tells none, so there it is the folder's path
   * and the time at which it was made, of which one must still hold. That time alone is not steady
   * on every kind of disk.
   */
  private static List<String> marks(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return List.of(Files.getAttribute(folder, "unix:ino").toString());
    }
    String computer = System.getenv("COMPUTERNAME") + " ";
    return List.of(
        computer + Files.readAttributes(folder, BasicFileAttributes.class).creationTime(),
        computer + folder.toRealPath());
  }
}

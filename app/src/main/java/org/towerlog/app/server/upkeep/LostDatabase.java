package org.towerlog.app.server.upkeep;

import java.util.List;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.store.Database;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Copy;

/**
 * A database that was deleted or emptied is made anew by the next command, and then looks like a
 * new installation. Its backups tell otherwise.
 */
final class LostDatabase {
  private LostDatabase() {}

  /** The backups of the database that the present one has taken the place of, if it has. */
  static List<Backup> backups(DataFolder folder, Database present) {
    return new BackupFolders(folder)
        .all().stream().filter(backup -> backup.copy().isLostFrom(present)).toList();
  }

  /** As {@link #backups(DataFolder, Database)}, while no server has the database open. */
  static List<Backup> backups(DataFolder folder) {
    if (new Copy(folder.database().path()).damage().isPresent()) {
      return List.of();
    }
    try (Database present = folder.database().open()) {
      return backups(folder, present);
    }
  }
}

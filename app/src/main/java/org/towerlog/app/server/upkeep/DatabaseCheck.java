package org.towerlog.app.server.upkeep;

import java.nio.file.Files;
import java.util.List;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.backup.Audit;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Copy;
import org.towerlog.ui.Words;

/** The check of a data folder's database that {@code check} and {@code doctor} share. */
final class DatabaseCheck {
  private DatabaseCheck() {}

  static boolean hasDatabase(DataFolder folder) {
    return Databases.isPostgres(folder) || new Copy(folder.database().path()).exists();
  }

  /** Audits the database, and refuses with all that is wrong. It never creates one. */
  static Audit run(DataFolder folder) {
    if (!Files.isDirectory(folder.path())) {
      throw new Refused("There is no data folder " + folder.path() + ".");
    }
    boolean sqlite = !Databases.isPostgres(folder);
    Audit audit = new Audit(0, 0, 0, List.of());
    if (!sqlite
        || folder.database().path().toFile().length() > 0
        || folder.database().hasOnlyItsLog()) {
      try (Database database = Databases.open(folder)) {
        if (sqlite) {
          folder.database().checkIntegrity();
        }
        audit = Audit.of(database);
      }
    }
    if (!audit.passed()) {
      throw new Refused(
          "%s%nThe database is damaged; bring back a backup with %s."
              .formatted(
                  String.join(System.lineSeparator(), audit.problems()),
                  sqlite ? "'towerlog restore'" : "pg_restore"));
    }
    if (sqlite
        && audit.revisions() == 0
        && new BackupFolders(folder).all().stream().anyMatch(DatabaseCheck::holdsRecords)) {
      throw new Refused(
          "The database is empty or gone, but its backups are not; run 'towerlog restore'.");
    }
    return audit;
  }

  private static boolean holdsRecords(Backup backup) {
    return backup.copy().damage().isEmpty() && backup.copy().verify().revisions() > 0;
  }

  static String sentence(Audit audit) {
    return audit.revisions() == 0
        ? "There are no records here yet."
        : "The database is sound: %s of %s, with every hash right."
            .formatted(
                Words.count(audit.revisions(), "revision"), Words.count(audit.records(), "record"));
  }
}

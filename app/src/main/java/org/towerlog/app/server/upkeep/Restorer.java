package org.towerlog.app.server.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.features.counts.CountWords;
import org.towerlog.app.features.sync.OfficeLink;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.workspace.DataFolder;
import org.towerlog.store.Database;
import org.towerlog.store.Refused;
import org.towerlog.store.SqliteFile;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Copy;
import org.towerlog.store.backup.Restore;
import org.towerlog.store.backup.Restored;
import org.towerlog.store.backup.Shelf;
import org.towerlog.store.tower.Count;
import org.towerlog.ui.Words;

/**
 * Chooses a backup, restores it and says how that went, for the command and the page alike. The
 * caller holds the folder, and has closed its store.
 */
final class Restorer {
  private static final List<String> SETTINGS_KEPT =
      Stream.concat(Stream.of(LeadPin.SETTING), OfficeLink.SETTINGS.stream()).toList();

  private final BackupFolders folders;
  private final Path present;
  private final Restore restore;
  private final Consumer<String> say;
  private final Consumer<String> warn;
  private final String undoName;

  /** {@code undoName} is the command or button that undoes a restore. */
  Restorer(
      DataFolder folder,
      Clock clock,
      Consumer<String> say,
      Consumer<String> warn,
      String undoName) {
    this.folders = new BackupFolders(folder);
    this.present = folder.database().path();
    this.restore = new Restore(folder.database(), folders.first().folder(), clock, SETTINGS_KEPT);
    this.say = say;
    this.warn = warn;
    this.undoName = undoName;
  }

  void undo() throws IOException {
    tell("The last restore is undone.", restore.undo());
  }

  /**
   * The source is a backup or a folder of them; null stands for the newest that is sound. If a
   * database was lost, that is the newest of its own, and what was entered since is kept.
   */
  void restore(@Nullable Path source, boolean keepNewer) throws IOException {
    List<Backup> lost = source == null ? folders.ofALostDatabase() : List.of();
    Optional<Path> backup =
        source == null
            ? newestSound(lost.isEmpty() ? folders.all() : lost)
            : Optional.of(Files.isDirectory(source) ? newestIn(source) : source);
    if (backup.isPresent()) {
      tell(
          "Restored " + backup.get() + ".",
          restore.from(backup.get(), keepNewer || !lost.isEmpty()));
    } else if (new Copy(present).exists() && new Copy(present).damage().isPresent()) {
      tell("There is no sound backup, so a new database was made.", restore.salvage());
      warn.accept("Check the link to the office, and any PIN: they may have to be set again.");
    } else {
      throw new Refused("There is no sound backup in " + folders.first().folder() + ".");
    }
  }

  private Path newestIn(Path folder) {
    return newestSound(Shelf.backups(folder).newestFirst())
        .orElseThrow(() -> new Refused("There is no sound backup in " + folder + "."));
  }

  /** Of the first folder's newest and the second's, it takes the later. */
  private Optional<Path> newestSound(List<Backup> backups) {
    Map<Path, Backup> byFolder = new LinkedHashMap<>();
    for (Backup backup : backups) {
      Path folder = backup.path().getParent();
      if (!byFolder.containsKey(folder)) {
        backup
            .copy()
            .damage()
            .ifPresentOrElse(
                damage -> warn.accept("Passing over " + backup.path() + ". " + damage),
                () -> byFolder.put(folder, backup));
      }
    }
    return byFolder.values().stream().max(Comparator.comparing(Backup::madeAt)).map(Backup::path);
  }

  private void tell(String opening, Restored done) {
    say.accept("%s It holds %s.".formatted(opening, Words.count(done.audit().records(), "record")));
    if (done.setAside() != null) {
      say.accept(
          "The %s database is kept as %s."
              .formatted(done.wasDamaged() ? "damaged" : "replaced", done.setAside()));
    }
    if (done.carried() > 0) {
      say.accept("Brought along from it: %s.".formatted(Words.count(done.carried(), "change")));
    }
    lastCount().ifPresent(say);
    if (done.wasDamaged()) {
      warn.accept("What could not be read is missing. Sync, and compare the last days with paper.");
    } else if (done.leftBehind() > 0) {
      warn.accept(
          "Left behind in it: %s. %s brings that back."
              .formatted(Words.count(done.leftBehind(), "change"), undoName));
    }
    OfficeAccess.warnings(done, present).forEach(warn);
  }

  /** Tells a crew from where on to enter its paper sheets again. */
  private Optional<String> lastCount() {
    String query =
        """
        SELECT site, body FROM current_record WHERE kind = 'count'
        ORDER BY period DESC, record_key DESC LIMIT 1""";
    try (Database database = new SqliteFile(present).open()) {
      return database.read(
          sql ->
              sql.first(
                  query,
                  row ->
                      "The latest count is now that of %s at %s."
                          .formatted(
                              CountWords.when(Count.KIND.decode(row.getString(2))),
                              row.getString(1))));
    }
  }
}

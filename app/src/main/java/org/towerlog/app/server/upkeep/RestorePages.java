package org.towerlog.app.server.upkeep;

import io.javalin.http.HandlerType;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.store.Refused;
import org.towerlog.store.StoreFailure;
import org.towerlog.store.backup.Shelf;
import org.towerlog.ui.Words;
import org.towerlog.ui.upkeep.RestorePage;
import org.towerlog.ui.upkeep.Restoring;

/** The page that brings a backup back. It works when nothing can be read from the database. */
final class RestorePages {
  static final String PATH = "/backups/restore";

  /** The data folder, if its database is too damaged to open. */
  private final @Nullable String damage;

  RestorePages(@Nullable String damage) {
    this.damage = damage;
  }

  void addTo(Routes routes) {
    routes.add(HandlerType.GET, PATH, Access.ADMIN, this::show);
    routes.add(HandlerType.POST, PATH, Access.ADMIN, RestorePages::restore);
  }

  private void show(Request request) {
    Recovery recovery = recovery(request);
    if (recovery.isWaiting()) {
      request.http().status(202);
      request.barePage("Restoring", new Restoring());
      return;
    }
    BackupFolders folders = new BackupFolders(recovery.folder());
    Path first = folders.first().folder();
    Instant now = request.workspace().clock().instant();
    List<RestorePage.Choice> backups =
        folders.all().stream()
            .map(
                backup ->
                    new RestorePage.Choice(
                        backup.path().toString(),
                        Words.moment(backup.madeAt(), ZoneId.systemDefault())
                            + " ("
                            + Ago.of(backup.madeAt(), now)
                            + ")"
                            + (backup.path().startsWith(first) ? "" : ", on the second drive")))
            .toList();
    request.barePage(
        "Restore a backup",
        new RestorePage(
            damage,
            recovery.outcome(),
            backups,
            needsPin(request),
            Shelf.setAside(first).newest().isPresent()));
  }

  private static void restore(Request request) {
    Recovery recovery = recovery(request);
    if (needsPin(request)) {
      LeadPin.require(request);
    }
    if (request.form().has("undo")) {
      recovery.ask(Restorer::undo);
    } else {
      Path source = source(request);
      boolean keepNewer = request.form().has("keep");
      recovery.ask(restorer -> restorer.restore(source, keepNewer));
    }
    request.afterAnswer(recovery::stopServer);
    request.http().status(202);
    request.fragment(new Restoring());
  }

  /** What was typed, or else what was chosen. Explorer's "Copy as path" adds quotes. */
  private static @Nullable Path source(Request request) {
    String given = request.form().optional(request.form().has("file") ? "file" : "backup");
    if (given == null) {
      return null;
    }
    try {
      Path path = Path.of(given.replaceAll("^\"|\"$", ""));
      if (path.isAbsolute() && Files.exists(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw Refused.about("file", "That is not the name of a file.");
    }
    throw Refused.about(
        "file", "There is no " + given + ". Plug its drive in, and give its full path.");
  }

  private static boolean needsPin(Request request) {
    try {
      return LeadPin.isSet(request.workspace());
    } catch (StoreFailure unreadable) {
      return false;
    }
  }

  private static Recovery recovery(Request request) {
    return Recovery.of(request.workspace())
        .orElseThrow(
            () -> new Refused("This server cannot restore. Stop it, and run 'towerlog restore'."));
  }
}

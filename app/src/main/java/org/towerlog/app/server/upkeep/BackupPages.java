package org.towerlog.app.server.upkeep;

import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.towerlog.app.platform.output.Ago;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.store.Refused;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Shelf;
import org.towerlog.ui.upkeep.BackupsCard;

/** The backups' card, which stands on the settings page and on a page of its own. */
final class BackupPages {
  static final String PATH = "/backups";

  private BackupPages() {}

  static void add(Routes routes) {
    routes.add(HandlerType.GET, PATH, Access.ADMIN, r -> r.page("Backups", card(r, true)));
    routes.add(HandlerType.POST, PATH, Access.ADMIN, BackupPages::backUp);
    routes.add(HandlerType.POST, PATH + "/second", Access.ADMIN, BackupPages::chooseSecond);
  }

  static BackupsCard card(Request request, boolean alone) {
    BackupFolders folders = Backups.of(request.workspace()).folders();
    folders.requireSqlite();
    Instant now = request.workspace().clock().instant();
    return new BackupsCard(
        alone,
        place(folders.first(), now),
        folders.second().map(shelf -> place(shelf, now)).orElse(null),
        BackupFolders.drives());
  }

  private static BackupsCard.Place place(Shelf shelf, Instant now) {
    List<Backup> held = shelf.newestFirst();
    return new BackupsCard.Place(
        shelf.folder().toString(),
        Files.isDirectory(shelf.folder()),
        held.size(),
        held.isEmpty() ? null : Ago.of(held.get(0).madeAt(), now));
  }

  private static void backUp(Request request) {
    Backups.of(request.workspace()).now();
    request.done("A backup was made and checked.", PATH);
  }

  private static void chooseSecond(Request request) throws IOException {
    Backups backups = Backups.of(request.workspace());
    if (request.form().has("off")) {
      backups.useSecond(null);
      request.done("No more copies go to the second folder. Those that are there stay.", PATH);
    } else {
      backups.useSecond(request.form().text("folder"));
      backups.now();
      Optional<String> problem = backups.problem();
      if (problem.isPresent()) {
        throw new Refused(problem.get());
      }
      request.done("A backup was made, and copied to the second folder.", PATH);
    }
  }
}

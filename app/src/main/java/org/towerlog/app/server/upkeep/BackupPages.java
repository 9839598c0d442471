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
import org.towerlog.app.platform.workspace.Databases;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.backup.Backup;
import org.towerlog.store.backup.Shelf;
import org.towerlog.ui.kit.StatusMark;
import org.towerlog.ui.kit.Tone;
import org.towerlog.ui.upkeep.BackupsCard;

/** The backups' card, which stands on the settings page and on a page of its own. */
final class BackupPages {
  static final String PATH = "/backups";

  private BackupPages() {}

  static void add(Routes routes) {
    routes.add(HandlerType.GET, PATH, Access.ADMIN, r -> r.page("Backups", card(r)));
    routes.add(HandlerType.POST, PATH, Access.ADMIN, BackupPages::backUp);
    routes.add(HandlerType.POST, PATH + "/second", Access.ADMIN, BackupPages::chooseSecond);
  }

  static boolean offered(Request request) {
    return request.visitor().may(Access.ADMIN)
        && !Databases.isPostgres(request.workspace().folder());
  }

  /** It looks at no second folder, which may be a slow or absent drive. */
  static StatusMark mark(Workspace workspace) {
    Backups backups = Backups.of(workspace);
    if (backups.problem().isPresent()) {
      return new StatusMark(Tone.BAD, "Backup", backups.problem().orElseThrow(), PATH);
    }
    return backups.folders().second().isPresent()
        ? new StatusMark(
            Tone.GOOD, "Backup", "Backups go to this computer and to a second drive.", PATH)
        : new StatusMark(Tone.PLAIN, "Backup", "Backups are on this computer only.", PATH);
  }

  private static BackupsCard card(Request request) {
    BackupFolders folders = Backups.of(request.workspace()).folders();
    folders.requireSqlite();
    Instant now = request.workspace().clock().instant();
    return new BackupsCard(
        place(folders.first(), now),
        folders.second().map(shelf -> place(shelf, now)).orElse(null),
        BackupFolders.drives(),
        Recovery.of(request.workspace()).isPresent());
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

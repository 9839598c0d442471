package org.towerlog.app.features.sonar.pages;

import java.util.List;
import org.towerlog.app.features.sonar.imports.SonarUpload;
import org.towerlog.app.features.sonar.imports.Watch;
import org.towerlog.app.features.sonar.imports.Watcher;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.web.Values;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Refused;
import org.towerlog.store.Store;
import org.towerlog.store.site.Site;
import org.towerlog.ui.sonar.FilesPage;

/** Dropping a folder, and watching one. An office's folders are not its visitors' to choose. */
final class FilesRoute {
  private FilesRoute() {}

  static void show(Request request) {
    Site site = request.site();
    boolean mayWatch =
        request.workspace().role() != Workspace.Role.OFFICE && request.visitor().may(Access.ADMIN);
    request.page(
        "Add sonar files",
        new FilesPage(
            SonarPages.head(request, SonarPages.log(request), "/files"),
            Urls.page(site, "import") + "?sort=sonar",
            SonarUpload.fields(site),
            mayWatch ? watching(request.workspace(), site) : null));
  }

  private static FilesPage.Watching watching(Workspace workspace, Site site) {
    return new FilesPage.Watching(
        Urls.page(site, "sonar/watch"),
        Watch.at(workspace.store(), site).stream()
            .map(watch -> new FilesPage.Folder(watch.station(), watch.words()))
            .toList(),
        workspace.shared(Watcher.class, Watcher::new).problems(site),
        List.of(SonarUpload.stationField(site), SonarUpload.matchField()));
  }

  static void watch(Request request) {
    if (request.workspace().role() == Workspace.Role.OFFICE) {
      throw new Refused("Folders are watched on a camp's laptop, not at the office.");
    }
    Values form = request.form();
    Store store = request.workspace().store();
    String page = Urls.page(request.site(), "sonar/files");
    if (form.has("stop")) {
      Watch.stop(store, request.site(), form.text("station"));
      request.done("That folder is no longer watched.", page);
    } else {
      request.done(
          Watch.start(
                  store,
                  request.site(),
                  form.text("station"),
                  form.text("folder"),
                  form.optional("match"))
              .words(),
          page);
    }
  }
}

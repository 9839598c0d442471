package org.towerlog.app.features.sonar.pages;

import java.util.List;
import org.towerlog.app.features.sonar.imports.SonarImporters;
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
import org.towerlog.ui.sonar.WatchPage;

/** Watching a folder. An office's folders are not its visitors' to choose. */
final class WatchRoute {
  private WatchRoute() {}

  /** Whether this visitor can have folders watched here. */
  static boolean offered(Request request) {
    return request.workspace().role() != Workspace.Role.OFFICE
        && request.visitor().may(Access.ADMIN);
  }

  static void show(Request request) {
    requireLaptop(request);
    Site site = request.site();
    Workspace workspace = request.workspace();
    request.page(
        "Watch a folder",
        new WatchPage(
            SonarPages.head(request, SonarPages.log(request), "/watch"),
            Urls.page(site, "sonar/watch"),
            Watch.at(workspace.store(), site).stream()
                .map(watch -> new WatchPage.Folder(watch.station(), watch.words()))
                .toList(),
            workspace.shared(Watcher.class, Watcher::new).problems(site),
            List.of(SonarPages.stationField(site), SonarImporters.matchField())));
  }

  private static void requireLaptop(Request request) {
    if (request.workspace().role() == Workspace.Role.OFFICE) {
      throw new Refused("Folders are watched on a camp's laptop, not at the office.");
    }
  }

  static void watch(Request request) {
    requireLaptop(request);
    Values form = request.form();
    Store store = request.workspace().store();
    String page = Urls.page(request.site(), "sonar/watch");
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

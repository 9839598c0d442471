package org.towerlog.app.platform.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.Background;
import org.towerlog.app.platform.workspace.Crew;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.ui.View;
import org.towerlog.ui.kit.Link;
import org.towerlog.ui.kit.Menu;
import org.towerlog.ui.kit.Notice;
import org.towerlog.ui.kit.Page;
import org.towerlog.ui.kit.Tone;

/** Puts the menu and the banners around a page. A stranger is shown neither. */
final class Frame {
  private static final String LAST_SITE = "towerlog-site";

  private Frame() {}

  static Page around(Request request, String title, View body, boolean news) {
    if (!request.visitor().may(Access.READ)) {
      return bare(title, body);
    }
    Workspace workspace = request.workspace();
    List<Site> sites = workspace.sites();
    Site site = shown(request, sites);
    if (news && site != null && sites.size() > 1 && workspace.role() != Workspace.Role.OFFICE) {
      request.http().cookie(LAST_SITE, site.id());
    }
    return new Page(
        title,
        sites.stream().map(s -> new Link(s.name(), Urls.site(s), s.equals(site))).toList(),
        Navigation.of(request, site),
        news ? workspace.collect(feature -> feature.marks(request)) : List.of(),
        request.visitor().name(),
        site == null ? List.of() : Crew.names(workspace, site),
        news ? banners(request) : List.of(),
        news ? Flash.take(request.http()) : null,
        body);
  }

  static List<View> banners(Request request) {
    Workspace workspace = request.workspace();
    List<View> banners = new ArrayList<>(workspace.collect(feature -> feature.banners(request)));
    workspace
        .shared(Background.class, Background::new)
        .failures()
        .forEach(failure -> banners.add(new Notice(Tone.BAD, failure)));
    return banners;
  }

  /** A page that needs nothing from the store, which may be what has failed. */
  static Page bare(String title, View body) {
    return new Page(title, List.of(), Menu.NONE, List.of(), null, List.of(), List.of(), null, body);
  }

  /**
   * The site in the path. On pages that belong to none, a camp keeps the menu of the site that this
   * browser last opened, so that Count does not lead to another river.
   */
  private static @Nullable Site shown(Request request, List<Site> sites) {
    String path = request.http().path() + "/";
    Optional<Site> named =
        sites.stream().filter(site -> path.startsWith(Urls.site(site) + "/")).findFirst();
    if (sites.isEmpty() || request.workspace().role() == Workspace.Role.OFFICE) {
      return named.orElse(null);
    }
    String last = request.http().cookie(LAST_SITE);
    return named
        .or(() -> sites.stream().filter(site -> site.id().equals(last)).findFirst())
        .orElse(sites.get(0));
  }
}

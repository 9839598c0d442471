package org.towerlog.app.features.sites;

import io.javalin.http.HandlerType;
import java.util.List;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.LeadPin;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Crew;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;
import org.towerlog.ui.sites.SettingsPage;

/** A site's settings and crew. */
final class SettingsPages {
  private SettingsPages() {}

  static void addTo(Routes routes) {
    routes.add(HandlerType.GET, "/sites/{site}/settings", Access.WRITE, SettingsPages::show);
    routes.post("/sites/{site}/settings", SettingsPages::saveSite);
    routes.post("/sites/{site}/settings/crew", SettingsPages::saveCrew);
  }

  private static void show(Request request) {
    Workspace workspace = request.workspace();
    Stored<Site> stored =
        workspace.store().find(Site.KIND, request.site().id(), Site.KEY).orElseThrow();
    Site site = stored.value();
    request.page(
        "Settings",
        new SettingsPage(
            Urls.page(site, "settings"),
            stored.version(),
            SiteForm.fields(site),
            counted(workspace, site),
            LeadPin.field(request),
            Crew.names(workspace, site),
            workspace.collect(feature -> feature.settingsPanels(request, site))));
  }

  private static boolean counted(Workspace workspace, Site site) {
    return !Years.counted(workspace, site).isEmpty();
  }

  private static void saveSite(Request request) {
    Site before = request.site();
    Site site = SiteForm.read(before.id(), request.form());
    if (counted(request.workspace(), before)) {
      if (!site.protocol().countedSections().containsAll(before.protocol().countedSections())
          || !site.species().containsAll(before.species())) {
        throw new Refused(
            "A species or section cannot be taken away once there are counts. Add a new site for the new layout.");
      }
      if (!site.protocol().equals(before.protocol()) && !request.form().has("reason")) {
        throw new Refused(
            "reason", "is needed, because this recalculates every season at this site.");
      }
      LeadPin.require(request);
    }
    request
        .workspace()
        .store()
        .edit(
            request.author(),
            edit -> edit.save(Site.KIND, site.id(), site, request.form().optional("version")));
    request.done("The site is saved.", Urls.page(site, "settings"));
  }

  private static void saveCrew(Request request) {
    Site site = request.site();
    List<CrewMember> crew = SiteForm.crew(request.form());
    request
        .workspace()
        .store()
        .edit(
            request.author(),
            edit -> {
              edit.all(CrewMember.KIND, site.id()).stream()
                  .filter(old -> !crew.contains(old.value()))
                  .forEach(old -> edit.delete(CrewMember.KIND, old));
              crew.forEach(member -> edit.put(CrewMember.KIND, site.id(), member));
              return crew;
            });
    request.done("The crew is saved.", Urls.page(site, "settings"));
  }
}

package org.towerlog.app.features.sites;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Place;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.app.platform.workspace.Finding;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Kind;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;

/** Sites, their settings and their crews. */
public final class SitesFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(Site.KIND, SeasonProtocol.KIND, SeasonGoal.KIND, CrewMember.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("site add", AddSiteCommand.class),
        new Subcommand("site set", SetSiteCommand.class),
        new Subcommand("site list", ListSitesCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    SetupPages.addTo(routes);
    SettingsPages.addTo(routes);
    ProtocolPages.addTo(routes);
  }

  @Override
  public List<Finding> findings(Workspace workspace, Site site, int year) {
    return OlderReleases.findings(workspace, site, year);
  }

  @Override
  public List<Place> menu(Request request, @Nullable Site site) {
    return request.visitor().may(Access.WRITE)
        ? Place.Section.SETTINGS.page(1, "Site", site, "settings")
        : List.of();
  }
}

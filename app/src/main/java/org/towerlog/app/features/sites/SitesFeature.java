package org.towerlog.app.features.sites;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.cli.Subcommand;
import org.towerlog.app.platform.web.Access;
import org.towerlog.app.platform.web.Request;
import org.towerlog.app.platform.web.Routes;
import org.towerlog.app.platform.web.Urls;
import org.towerlog.app.platform.workspace.Feature;
import org.towerlog.store.Kind;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.SeasonGoal;
import org.towerlog.store.site.SeasonProtocol;
import org.towerlog.store.site.Site;
import org.towerlog.ui.kit.Link;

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
        new Subcommand("site list", ListSitesCommand.class));
  }

  @Override
  public void routes(Routes routes) {
    SetupPages.addTo(routes);
    SettingsPages.addTo(routes);
  }

  @Override
  public List<Link> menu(Request request, @Nullable Site site) {
    return site == null || !request.visitor().may(Access.WRITE)
        ? List.of()
        : List.of(new Link("Settings", Urls.page(site, "settings")));
  }
}

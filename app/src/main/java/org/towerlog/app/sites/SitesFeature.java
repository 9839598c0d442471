package org.towerlog.app.sites;

import java.util.List;
import org.towerlog.app.cli.Subcommand;
import org.towerlog.app.workspace.Feature;
import org.towerlog.store.Kind;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;

/** Sites, their settings and their crews. */
public final class SitesFeature implements Feature {
  @Override
  public List<Kind<?>> kinds() {
    return List.of(Site.KIND, CrewMember.KIND);
  }

  @Override
  public List<Subcommand> commands() {
    return List.of(
        new Subcommand("site add", AddSiteCommand.class),
        new Subcommand("site list", ListSitesCommand.class));
  }
}

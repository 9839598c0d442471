package org.towerlog.app.platform.workspace;

import java.util.List;
import org.towerlog.store.site.CrewMember;
import org.towerlog.store.site.Site;

/** The names that a site's screens offer. */
public final class Crew {
  private Crew() {}

  public static List<String> names(Workspace workspace, Site site) {
    return workspace.store().all(CrewMember.KIND, site.id()).stream()
        .map(m -> m.value().name())
        .toList();
  }
}

package org.towerlog.app.escapement;

import java.util.List;
import java.util.Optional;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.site.Site;
import org.towerlog.sync.office.Sisters;

/**
 * A site and the sister that it names, both in this store, and whether the office may send the
 * sister's figures.
 */
public record SisterPair(Site site, Site sister, Sisters.Grant grant) {
  public static Optional<SisterPair> of(Workspace workspace, Site site) {
    return Optional.ofNullable(site.sister())
        .flatMap(workspace::findSite)
        .map(
            sister ->
                new SisterPair(
                    site, sister, Sisters.grant(workspace.store().database(), site, sister)));
  }

  public static List<SisterPair> all(Workspace workspace) {
    return workspace.sites().stream().flatMap(site -> of(workspace, site).stream()).toList();
  }
}

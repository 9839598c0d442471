package org.towerlog.app.features.changes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.store.Address;
import org.towerlog.store.ChangeLog;
import org.towerlog.store.Revision;
import org.towerlog.store.site.Site;

/** Sites that were retired or merged away. Their settings are deleted, and their history stays. */
public final class RetiredSites {
  /** A site as it last stood, and the revision that ended it. */
  public record Retired(Site site, Revision end) {}

  private RetiredSites() {}

  public static List<Retired> list(Workspace workspace) {
    return new ChangeLog(workspace.store())
        .deleted(Site.KIND).stream()
            .flatMap(site -> find(workspace, site.site()).stream())
            .toList();
  }

  /** The site, for the commands and pages that must reach a retired one too. */
  public static Site evenIfRetired(Workspace workspace, String id) {
    return workspace
        .findSite(id)
        .or(
            () ->
                list(workspace).stream()
                    .map(Retired::site)
                    .filter(s -> s.id().equals(id))
                    .findFirst())
        .orElseGet(() -> workspace.site(id));
  }

  private static Optional<Retired> find(Workspace workspace, String id) {
    List<Revision> history =
        workspace.store().history(new Address(id, Site.KIND.name(), Site.KEY)).newestFirst();
    return history.stream()
        .map(Revision::body)
        .filter(Objects::nonNull)
        .findFirst()
        .map(body -> new Retired(Site.KIND.decode(body), history.get(0)));
  }
}

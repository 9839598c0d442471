package org.towerlog.app.server.office.figures;

import java.util.List;
import java.util.Optional;
import org.towerlog.app.escapement.Closings;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.platform.workspace.Years;
import org.towerlog.store.site.Site;

/** The season by which the office shows a river. */
public record LatestSeason(Site site, int year, boolean closed) {
  /** Empty while the site has neither counts nor daily totals. */
  public static Optional<LatestSeason> of(Workspace workspace, Site site) {
    List<Integer> known = Years.known(workspace, site);
    if (known.isEmpty()) {
      return Optional.empty();
    }
    int latest = Years.latest(workspace, site);
    int year = known.contains(latest) ? latest : known.get(known.size() - 1);
    return Optional.of(
        new LatestSeason(site.in(year), year, Closings.isClosed(workspace, site, year)));
  }

  /** A season for each of the site's species, in its order. */
  public List<SeasonKey> keys() {
    return site.species().stream().map(species -> new SeasonKey(site, year, species)).toList();
  }
}

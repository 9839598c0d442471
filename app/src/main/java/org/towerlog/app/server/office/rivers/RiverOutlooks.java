package org.towerlog.app.server.office.rivers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.towerlog.app.escapement.Seasons;
import org.towerlog.app.escapement.Verdict;
import org.towerlog.app.escapement.history.Modelling;
import org.towerlog.app.escapement.outlook.SeasonOutlook;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.app.server.office.figures.LatestSeason;
import org.towerlog.estimates.CannotEstimate;
import org.towerlog.store.site.Site;
import org.towerlog.ui.office.RiversPage;

/** The outlook of each species of a river that is being counted and has one. */
record RiverOutlooks(Map<String, RiversPage.Goal> bySpecies) {
  static RiverOutlooks of(Workspace workspace, Site site) {
    Map<String, RiversPage.Goal> found = new TreeMap<>();
    for (SeasonKey key :
        LatestSeason.of(workspace, site).map(LatestSeason::keys).orElse(List.of())) {
      find(workspace, key).ifPresent(goal -> found.put(key.species(), goal));
    }
    return new RiverOutlooks(found);
  }

  /** Without one, the row shows how the count itself stands against the goal. */
  private static Optional<RiversPage.Goal> find(Workspace workspace, SeasonKey key) {
    Verdict verdict = Seasons.best(workspace, key).verdict();
    if (!verdict.running()) {
      return Optional.empty();
    }
    try {
      SeasonOutlook outlook =
          SeasonOutlook.of(workspace, key, Modelling.of(workspace, key.site()), null);
      return outlook.over() ? Optional.empty() : Optional.of(GoalCells.ofOutlook(outlook, verdict));
    } catch (CannotEstimate e) {
      return Optional.empty();
    }
  }
}

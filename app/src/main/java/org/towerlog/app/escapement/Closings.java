package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.Optional;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Claim;
import org.towerlog.estimates.season.Season;
import org.towerlog.store.Stored;
import org.towerlog.store.site.SeasonClosing;
import org.towerlog.store.site.Site;
import org.towerlog.ui.Words;

/** Which seasons a lead or a biologist has closed. Time passing closes none. */
public final class Closings {
  private Closings() {}

  public static Optional<SeasonClosing> find(Workspace workspace, Site site, int year) {
    return workspace
        .store()
        .find(SeasonClosing.KIND, site.id(), Integer.toString(year))
        .map(Stored::value);
  }

  public static boolean isClosed(Workspace workspace, Site site, int year) {
    return find(workspace, site, year).isPresent();
  }

  /** Whether the season is closed, or the last day that a lead set for it is past. */
  public static boolean ended(Workspace workspace, Site site, int year) {
    LocalDate last = DirectSeasons.plan(workspace, site, year).to();
    return isClosed(workspace, site, year)
        || (last != null && last.isBefore(workspace.today(site, year)));
  }

  /** Says so if a closed season's figure is no longer what it was at its closing. */
  static Optional<String> change(Workspace workspace, SeasonKey key, Season season) {
    Long then =
        find(workspace, key.site(), key.year())
            .map(closing -> closing.totals().get(key.species()))
            .orElse(null);
    Double now = then == null ? null : Claim.of(season, season.total(), Claim.Ends.OPEN).fish();
    return then == null || (now != null && Math.round(now) == then)
        ? Optional.empty()
        : Optional.of(
            "The "
                + Words.name(key.species())
                + " figure was "
                + Words.fish(then)
                + " when the season was closed. The records behind it have changed since.");
  }

  /** Whether the species' total was accepted as the whole run when its season was closed. */
  public static boolean accepted(Workspace workspace, SeasonKey key) {
    return find(workspace, key.site(), key.year())
        .filter(closing -> closing.accepted().contains(key.species()))
        .isPresent();
  }
}

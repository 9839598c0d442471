package org.towerlog.app.platform.workspace;

import org.jspecify.annotations.Nullable;
import org.towerlog.estimates.Interval;
import org.towerlog.store.site.Goal;
import org.towerlog.store.site.Site;

/** One species at one site in one year. The site has that year's protocol and goals. */
public record SeasonKey(Site site, int year, String species) {
  public SeasonKey {
    site = site.in(year);
  }

  public SeasonKey withSpecies(String other) {
    return new SeasonKey(site, year, other);
  }

  public @Nullable Interval goal() {
    Goal goal = site.goals().get(species);
    return goal == null ? null : new Interval((double) goal.lower(), (double) goal.upper());
  }
}

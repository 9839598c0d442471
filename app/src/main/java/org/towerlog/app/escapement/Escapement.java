package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.estimates.Interval;
import org.towerlog.estimates.season.GoalStatus;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Total;
import org.towerlog.ui.Words;

/**
 * A season as it is estimated now.
 *
 * @param today null unless the day in progress belongs to this season and has a usable count
 * @param running whether the season has reached into the last ten days, so that more may come
 * @param notes what a reader must know about the sonar and modelled days
 */
public record Escapement(
    SeasonKey key,
    Season season,
    Total total,
    @Nullable SoFar today,
    boolean running,
    List<String> notes) {

  /** The season as it stood at the end of a day, by today's estimates. */
  public Escapement through(LocalDate last) {
    Season part = season.through(last);
    return new Escapement(key, part, part.total(), today, running || !part.equals(season), notes);
  }

  /** Null when the species has no goal. */
  public @Nullable GoalStatus goalStatus() {
    Interval goal = key.goal();
    return goal == null ? null : total.against(goal);
  }

  /** Why the total may not be given as the escapement, or null when it may. */
  public @Nullable String whyNotReportable() {
    if (total.estimate() == null) {
      return "No finished day has an estimate yet.";
    }
    if (total.tooMuchModelled()) {
      return "Modelled days make up %s of the total, which is more than the %s allowed. The counted minimum is %s."
          .formatted(
              Words.percent(total.share(Method.MODEL)),
              Words.percent(Total.MOST_MODELLED),
              Words.fish(total.countedMinimum()));
    }
    return total.onlyAMinimum()
        ? "The total is only a minimum: there is no estimate for " + Words.days(total.gaps()) + "."
        : null;
  }
}

package org.towerlog.app.escapement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.towerlog.app.escapement.sonar.SonarDays;
import org.towerlog.app.escapement.tower.CountedDays;
import org.towerlog.app.escapement.tower.TowerLog;
import org.towerlog.app.platform.workspace.SeasonKey;
import org.towerlog.app.platform.workspace.Workspace;
import org.towerlog.estimates.season.Day;
import org.towerlog.estimates.season.JointDays;
import org.towerlog.estimates.season.Method;
import org.towerlog.estimates.season.Season;
import org.towerlog.estimates.season.Sources;
import org.towerlog.estimates.tower.TowerDays;
import org.towerlog.store.Refused;
import org.towerlog.store.Stored;
import org.towerlog.store.site.SeasonPlan;
import org.towerlog.store.site.Site;

/**
 * A season from its own counts and recordings, and on other days from imported daily totals. The
 * models learn from these, so none is fitted here.
 */
public final class DirectSeasons {
  private DirectSeasons() {}

  /** The season from its direct estimates and short gaps alone. */
  public static Season of(Workspace workspace, SeasonKey key) {
    return assemble(workspace, key, Choices.USUAL, sonar(workspace, key, Choices.USUAL));
  }

  /** The tower's days alone, which are known at once: the sonar's need a fit. */
  public static Season withoutSonar(Workspace workspace, SeasonKey key) {
    return assemble(workspace, key, Choices.USUAL, Supplied.NOTHING);
  }

  public static SeasonPlan plan(Workspace workspace, Site site, int year) {
    return workspace
        .store()
        .find(SeasonPlan.KIND, site.id(), Integer.toString(year))
        .map(Stored::value)
        .orElse(new SeasonPlan(year, null, null, null));
  }

  static Supplied sonar(Workspace workspace, SeasonKey key, Choices choices) {
    String setAside = plan(workspace, key.site(), key.year()).sonarSetAside();
    return switch (choices.source()) {
      case TOWER -> Supplied.NOTHING;
      case SONAR -> SonarDays.of(workspace, key, choices.seed());
      case BEST ->
          setAside == null
              ? SonarDays.of(workspace, key, choices.seed())
              : new Supplied(JointDays.NONE, List.of("The sonar is set aside: " + setAside));
    };
  }

  static Season assemble(Workspace workspace, SeasonKey key, Choices choices, Supplied sonar) {
    Site site = key.site();
    LocalDate today = workspace.today(site, key.year());
    TowerLog log = TowerLog.of(workspace, site, key.year());
    TowerDays tower =
        choices.source() == Choices.Source.SONAR && gear(site) != Method.SONAR
            ? TowerDays.NONE
            : CountedDays.of(workspace, key).estimates(choices.rules());
    boolean best = choices.source() == Choices.Source.BEST;
    Map<LocalDate, Method> overrides = best ? DayChoices.of(workspace, log, key.year()) : Map.of();
    Map<LocalDate, Day> imported = new HashMap<>(best ? ImportedDays.of(workspace, key) : Map.of());
    if (log.dates().contains(today)) {
      imported.remove(today);
    }
    SeasonPlan plan = plan(workspace, site, key.year());
    LocalDate from = choices.from() == null ? plan.from() : inSeason("from", choices.from(), key);
    LocalDate to = choices.to() == null ? plan.to() : inSeason("to", choices.to(), key);
    // Days that have not finished are not gaps.
    LocalDate last = to != null && !to.isBefore(today) ? today.minusDays(1) : to;
    return Season.of(new Sources(tower, sonar.days(), overrides, imported, gear(site)), from, last);
  }

  /** What a site's own counted days are called. */
  static Method gear(Site site) {
    return switch (site.protocol().gear()) {
      case TOWER -> Method.TOWER;
      case SONAR -> Method.SONAR;
      case WEIR -> Method.WEIR;
      case VIDEO -> Method.VIDEO;
    };
  }

  /** The date, if it can belong to the season. */
  public static LocalDate inSeason(String field, LocalDate date, SeasonKey key) {
    if (key.site().seasonOf(date) != key.year()) {
      throw new Refused(
          field, "must be a date in the " + key.year() + " season, not " + date + ".");
    }
    return date;
  }
}
